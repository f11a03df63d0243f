package dev.bracket.core.strategy;

/** A refined point, which lies within {@code error} of what was sought. */
public record Estimate(Sample point, double error, boolean converged) {}
