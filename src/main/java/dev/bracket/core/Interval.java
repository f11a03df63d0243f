package dev.bracket.core;

/** The stretch around an optimum in which f is worse by less than the option {@code margin}. An end may be infinite. */
public record Interval(double from, double to) {}
