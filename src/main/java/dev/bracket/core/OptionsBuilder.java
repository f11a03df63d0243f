package dev.bracket.core;

import dev.bracket.core.model.Abscissas;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects {@link Options}. Passing null to a setter is the same as leaving the option out. */
public final class OptionsBuilder {
    @Nullable
    Method method;

    @Nullable
    Double guess;

    @Nullable
    Double xa;

    @Nullable
    Double xb;

    @Nullable
    Double growLimit;

    @Nullable
    Double start;

    @Nullable
    Double step;

    @Nullable
    Integer maxiter;

    @Nullable
    Integer maxfun;

    @Nullable
    Double xmin;

    @Nullable
    Double xmax;

    @Nullable
    Integer scan;

    @Nullable
    Boolean refine;

    @Nullable
    Double xtol;

    @Nullable
    Double xatol;

    @Nullable
    Double fatol;

    @Nullable
    Double margin;

    boolean marginIsRelative;

    @Nullable
    List<Point> known;

    @Nullable
    Find find;

    @Nullable
    Boolean integer;

    OptionsBuilder() {}

    /** Default {@link Method#AUTO}. */
    public OptionsBuilder method(@Nullable Method value) {
        method = value;
        return this;
    }

    /** Where {@code auto} begins, at this number's own scale, and prefers the nearest answer. Not with the starts. */
    public OptionsBuilder guess(@Nullable Double value) {
        guess = value;
        return this;
    }

    /** The first start of {@code auto} and {@code parabolic}; default 0. */
    public OptionsBuilder xa(@Nullable Double value) {
        xa = value;
        return this;
    }

    /** The second start of {@code auto} and {@code parabolic}; default 1. */
    public OptionsBuilder xb(@Nullable Double value) {
        xb = value;
        return this;
    }

    /** The longest parabolic jump, as a multiple of the last step; default 110. */
    public OptionsBuilder growLimit(@Nullable Double value) {
        growLimit = value;
        return this;
    }

    /** The first point of {@code scmutils}; default 0. */
    public OptionsBuilder start(@Nullable Double value) {
        start = value;
        return this;
    }

    /** The first step of {@code scmutils}; default 10. */
    public OptionsBuilder step(@Nullable Double value) {
        step = value;
        return this;
    }

    /** The hard cap on iterations; default 1000. */
    public OptionsBuilder maxiter(@Nullable Integer value) {
        maxiter = value;
        return this;
    }

    /** The hard cap on evaluations; default 1000. */
    public OptionsBuilder maxfun(@Nullable Integer value) {
        maxfun = value;
        return this;
    }

    /** {@code auto} never evaluates below this. */
    public OptionsBuilder xmin(@Nullable Double value) {
        xmin = value;
        return this;
    }

    /** {@code auto} never evaluates above this. */
    public OptionsBuilder xmax(@Nullable Double value) {
        xmax = value;
        return this;
    }

    /** {@code auto} first samples this many evenly spaced points and goes on from the best. */
    public OptionsBuilder scan(@Nullable Integer value) {
        scan = value;
        return this;
    }

    /** Whether to go on from the bracket to the extremum; by default, only if a tolerance is given. */
    public OptionsBuilder refine(@Nullable Boolean value) {
        refine = value;
        return this;
    }

    /** The relative tolerance in x of the refinement; default 1.48e-8, and for a root four times the machine epsilon. */
    public OptionsBuilder xtol(@Nullable Double value) {
        xtol = value;
        return this;
    }

    /** Refinement may stop once its error in x is at most this; default 0. */
    public OptionsBuilder xatol(@Nullable Double value) {
        xatol = value;
        return this;
    }

    /** Differences in f up to this do not matter to refinement; default 0. */
    public OptionsBuilder fatol(@Nullable Double value) {
        fatol = value;
        return this;
    }

    /** Also find the {@link Interval} around an optimum in which f is worse by less than this. Implies refinement. */
    public OptionsBuilder margin(@Nullable Double value) {
        margin = value;
        marginIsRelative = false;
        return this;
    }

    /** A {@link #margin} that is this share of |f| at the optimum, as the interval of a least-squares fit needs. */
    public OptionsBuilder relativeMargin(double share) {
        margin = share;
        marginIsRelative = true;
        return this;
    }

    /** Values that {@code auto} need not evaluate, in any order. Unless starts are given, it begins from the best. */
    public OptionsBuilder known(@Nullable List<Point> points) {
        known = points;
        return this;
    }

    /** Default {@link Find#LOCAL}. The others need both limits, and imply refinement. */
    public OptionsBuilder find(@Nullable Find value) {
        find = value;
        return this;
    }

    /** Whether {@code auto} evaluates whole numbers only; default false. Limits round inward. */
    public OptionsBuilder integer(@Nullable Boolean value) {
        integer = value;
        return this;
    }

    Abscissas abscissas() {
        return Boolean.TRUE.equals(integer) ? Abscissas.WHOLE : Abscissas.REAL;
    }

    /**
     * Checks the options together.
     *
     * @throws InvalidInputException if one is out of range, contradicts another or is not used by the method
     */
    public Options build() {
        return OptionRules.apply(this);
    }
}
