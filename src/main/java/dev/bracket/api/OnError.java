package dev.bracket.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a search does when its function throws. */
public enum OnError {
    STOP,
    AVOID;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
