package dev.bracket.api;

/** One key of {@code params}. Its text is kept, so that a callback gets each number with the digits that were sent. */
public sealed interface Param {
    String key();

    String json();

    record Scalar(String key, String json, double value) implements Param {}

    /** A list of nothing but numbers. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
    record Series(String key, String json, double[] values) implements Param {}

    /** Anything else, which the service only passes on: a tree of it would be large. */
    record Opaque(String key, String json) implements Param {}
}
