package dev.bracket.core.model;

/** Why a search ended. */
public enum StopReason {
    BRACKETED,
    BOUNDARY,
    FLAT,
    UNBOUNDED,
    POLE,
    ASYMPTOTE,
    NON_FINITE,
    MAXITER,
    MAXFUN,
    ROOT,
    TOUCHING,
    JUMP,
    NO_ROOT
}
