package dev.bracket.core.strategy;

/** The options that choose points. */
public record Plan(Limits limits, Starts starts, double growLimit, int scan, double xtol) {}
