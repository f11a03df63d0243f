package dev.bracket.core.strategy;

/** What blurs the place of an optimum. */
public sealed interface Caveat {
    /** The values near it scatter by about this much. */
    record Noise(double scatter) implements Caveat {}

    /** It has the same value at both of these, and everywhere tried between. */
    record Level(Sample one, Sample other) implements Caveat {}
}
