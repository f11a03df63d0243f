package dev.bracket.core;

import dev.bracket.core.model.StopReason;
import java.util.Locale;

/** Why a search ended. */
public enum Status {
    /** Three points enclose an extremum. */
    BRACKETED,
    /** The function gets no better away from a limit. */
    BOUNDARY,
    /** No difference in value was found. */
    FLAT,
    /** There is no optimum to find: f improves for ever. {@link Result#cause()} may say how. */
    UNBOUNDED,
    /** NaN or an infinity stopped the search. */
    NON_FINITE,
    /** The cap on iterations was reached. */
    MAXITER,
    /** The cap on evaluations was reached. */
    MAXFUN;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    static Status of(StopReason reason) {
        return switch (reason) {
            case BRACKETED -> BRACKETED;
            case BOUNDARY -> BOUNDARY;
            case FLAT -> FLAT;
            case NON_FINITE -> NON_FINITE;
            case MAXITER -> MAXITER;
            case MAXFUN -> MAXFUN;
            default -> UNBOUNDED;
        };
    }

    /** Whether an extremum was located. */
    public boolean converged() {
        return this == BRACKETED || this == BOUNDARY;
    }

    /** The name used over HTTP. */
    @Override
    public String toString() {
        return label;
    }
}
