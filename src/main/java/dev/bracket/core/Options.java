package dev.bracket.core;

import static java.util.Objects.requireNonNullElse;

/**
 * The checked, immutable settings of a search.
 *
 * <pre>{@code Options.builder().xa(2.0).xmin(0.0).refine(true).build()}</pre>
 */
public final class Options {
    /** The longest parabolic jump unless told otherwise, as a multiple of the last step. */
    public static final double DEFAULT_GROW_LIMIT = 110;

    private static final Options DEFAULTS = builder().build();

    private final Method method;
    private final Limits limits;
    private final Starts starts;
    private final double growLimit;
    private final int maxiter;
    private final int maxfun;
    private final int scan;
    private final boolean refine;
    private final double xtol;

    Options(OptionsBuilder given, Method method, Limits limits, Starts starts) {
        this.method = method;
        this.limits = limits;
        this.starts = starts;
        this.growLimit = requireNonNullElse(given.growLimit, DEFAULT_GROW_LIMIT);
        this.maxiter = requireNonNullElse(given.maxiter, 1000);
        this.maxfun = requireNonNullElse(given.maxfun, 1000);
        this.scan = requireNonNullElse(given.scan, 0);
        this.refine = requireNonNullElse(given.refine, false);
        this.xtol = requireNonNullElse(given.xtol, 1.48e-8);
    }

    /** Method {@code auto} from 0 and 1, without limits or refinement. */
    public static Options defaults() {
        return DEFAULTS;
    }

    public static OptionsBuilder builder() {
        return new OptionsBuilder();
    }

    public Method method() {
        return method;
    }

    /** The lower limit, or negative infinity. */
    public double xmin() {
        return limits.min();
    }

    /** The upper limit, or positive infinity. */
    public double xmax() {
        return limits.max();
    }

    public int maxiter() {
        return maxiter;
    }

    public int maxfun() {
        return maxfun;
    }

    /** How many points are scanned first; 0 for none. */
    public int scan() {
        return scan;
    }

    Limits limits() {
        return limits;
    }

    Starts starts() {
        return starts;
    }

    double firstX() {
        return starts.first();
    }

    double secondX() {
        return starts.second();
    }

    double growLimit() {
        return growLimit;
    }

    boolean refine() {
        return refine;
    }

    double xtol() {
        return xtol;
    }
}
