package dev.bracket.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** A language that a function can be written in. The order is that of the columns of {@code languages.txt}. */
public enum Language {
    JAVASCRIPT("JavaScript"),
    PYTHON("Python"),
    R("R"),
    MATLAB("MATLAB"),
    JULIA("Julia"),
    SPREADSHEET("a spreadsheet");

    /** What a message calls it. */
    public final String title;

    Language(String title) {
        this.title = title;
    }

    /** The name used over HTTP. */
    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
