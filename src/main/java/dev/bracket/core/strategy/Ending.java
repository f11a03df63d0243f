package dev.bracket.core.strategy;

/** Why a search ended without a bracket. Each has a status of the same name. */
public enum Ending {
    BOUNDARY,
    FLAT,
    UNBOUNDED,
    NON_FINITE,
    MAXITER,
    MAXFUN
}
