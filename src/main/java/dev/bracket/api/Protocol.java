package dev.bracket.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a callback is asked for values. */
public enum Protocol {
    SIMPLE,
    VECTOR,
    UMBRIDGE;

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
