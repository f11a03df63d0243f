package dev.bracket.core;

/**
 * A stretch that a proof over a range left open.
 *
 * @param reason {@code break}, {@code rounding}, {@code overflow} or {@code budget}; later releases may add more
 */
public record Undecided(double from, double to, String reason) {}
