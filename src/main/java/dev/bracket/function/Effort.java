package dev.bracket.function;

/** How much a proof may cost. */
public enum Effort {
    /** Little, for one answer. */
    LOCAL,
    /** Little, for a claim over a range. */
    RANGE,
    /** As much as the function's time limit allows. */
    UTMOST
}
