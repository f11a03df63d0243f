package dev.bracket.core;

/**
 * The parabola through three points a, b and c, whose vertex is at {@code b.x + p / q}. {@code q} is never negative,
 * and is 0 for collinear points; {@code p} then points downhill.
 */
public record Parabola(double p, double q) {}
