package dev.bracket.core;

/** One of several optima or roots. The true one lies within {@code error} of {@code x}. */
public record Located(double x, double fx, double error) {}
