package dev.bracket.core.strategy;

/** Why a search ended. */
public enum Ending {
    BRACKETED,
    BOUNDARY,
    FLAT,
    UNBOUNDED,
    POLE,
    ASYMPTOTE,
    NON_FINITE,
    MAXITER,
    MAXFUN
}
