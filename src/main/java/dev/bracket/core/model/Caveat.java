package dev.bracket.core.model;

/** What the caller should know of an answer. */
public sealed interface Caveat {
    /** The values near it scatter by about this much. */
    record Noise(double scatter) implements Caveat {}

    /** It has the same value at both of these, and everywhere tried between. */
    record Level(Sample one, Sample other) implements Caveat {}

    /** It is a root at a point that the caller gave, and bounds show another at x. */
    record Another(double x) implements Caveat {}
}
