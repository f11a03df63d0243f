package dev.bracket.core;

/** The extremum that refinement reached; {@code converged} is false if the budget or a non-finite value stopped it. */
public record Refined(double x, double fx, boolean converged) {}
