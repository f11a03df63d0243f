package dev.bracket.core.model;

/** Something that the caller should know about an answer. */
public sealed interface Caveat {
    /** The values of f near the answer scatter by about this much. */
    record Noise(double scatter) implements Caveat {}

    /** f has the same value at both of these samples, and at every one between them. */
    record Level(Sample one, Sample other) implements Caveat {}

    /** The answer is a root at a point that the caller gave, and bounds show another root at x. */
    record Another(double x) implements Caveat {}

    /** There is no root, although rounding makes the computed f look like one at x. */
    record Rounded(double x) implements Caveat {}

    /** So many changes of sign look like jumps, but {@code maxfun} did not allow narrowing them to the last bit. */
    record Jumps(int count) implements Caveat {}
}
