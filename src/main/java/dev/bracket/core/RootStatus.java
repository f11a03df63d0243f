package dev.bracket.core;

import dev.bracket.core.model.StopReason;
import java.util.Locale;

/** Why a search for a root ended. */
public enum RootStatus {
    /** The values at two points differ in sign, or one is zero. */
    BRACKETED,
    /** |f| has a minimum at zero, without a change of sign. */
    TOUCHING,
    /** The only change of sign found is a pole or a jump. */
    DISCONTINUITY,
    /** No change of sign was found. */
    NO_ROOT,
    /** NaN or an infinity stopped the search. */
    NON_FINITE,
    /** The cap on iterations was reached. */
    MAXITER,
    /** The cap on evaluations was reached. */
    MAXFUN;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    static RootStatus of(StopReason reason) {
        return switch (reason) {
            case ROOT -> BRACKETED;
            case TOUCHING -> TOUCHING;
            case POLE, JUMP -> DISCONTINUITY;
            case NON_FINITE -> NON_FINITE;
            case MAXITER -> MAXITER;
            case MAXFUN -> MAXFUN;
            default -> NO_ROOT;
        };
    }

    /** The name used over HTTP. */
    @Override
    public String toString() {
        return label;
    }
}
