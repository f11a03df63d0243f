package dev.bracket.api;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** The caller's {@code params} object, kept as JSON text: the service only passes it on, and a tree would be large. */
public record Params(String json) {
    public static final Params NONE = new Params("{}");

    public static Params orNone(@Nullable Params given) {
        return requireNonNullElse(given, NONE);
    }

    public boolean isEmpty() {
        return equals(NONE);
    }
}
