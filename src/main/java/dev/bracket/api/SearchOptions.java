package dev.bracket.api;

import com.fasterxml.jackson.annotation.JsonAlias;
import dev.bracket.core.Find;
import dev.bracket.core.Method;
import dev.bracket.core.Options;
import dev.bracket.core.OptionsBuilder;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Defaults are in the descriptions, not in the schema: generated clients would send them to methods that refuse them. */
@Schema(name = "Options", description = "Settings of a search. An option that the method does not use is an error.")
public record SearchOptions(
        @Schema(
                description = "Default `auto`, which is `parabolic` plus limits, ties and non-finite values.",
                implementation = String.class,
                allowableValues = {"auto", "parabolic", "scmutils"})
        @Nullable
        Method method,

        @Schema(
                description =
                        "Begin here, at this number's own scale, and prefer the nearest answer. For `auto`, without `xa` and `xb`.")
        @Nullable
        Double guess,

        @Schema(description = "First start, not a limit; default 0. For `auto` and `parabolic`.") @Nullable
        Double xa,

        @Schema(description = "Second start; default 1. For `auto` and `parabolic`.") @Nullable
        Double xb,

        @Schema(
                description =
                        "Longest jump, as a multiple of the last step; above 1, default 110, which `auto` exceeds on a long fall. Not for `scmutils`.")
        @JsonAlias({"grow-limit", "grow_limit"})
        @Nullable
        Double growLimit,

        @Schema(description = "First point; default 0. For `scmutils`.") @Nullable
        Double start,

        @Schema(description = "First step; default 10. For `scmutils`.") @Nullable
        Double step,

        @Schema(description = "Hard cap on iterations; default 1000.") @Nullable
        Integer maxiter,

        @Schema(description = "Hard cap on evaluations; default 1000.") @Nullable
        Integer maxfun,

        @Schema(description = "The function is never evaluated below this; default none. For `auto`.") @Nullable
        Double xmin,

        @Schema(description = "The function is never evaluated above this; default none. For `auto`.") @Nullable
        Double xmax,

        @Schema(description = """
                First sample this many evenly spaced points, between the limits if both are given, else between the \
                starts, and follow every dip that could be the best; default none. For `auto`.""") @Nullable Integer scan,

        @Schema(
                description =
                        "Go on from the bracket to the extremum; by default, only if `xtol`, `xatol` or `fatol` is given.")
        @Nullable
        Boolean refine,

        @Schema(
                description =
                        "Tolerance of `refine`, relative to the least of |x|, the bracket's width and 100; default 1.48e-8. For a root, relative to x; default 8.9e-16.")
        @Nullable
        Double xtol,

        @Schema(description = "`refine` may stop once its error is at most this, in the units of x; default 0.")
        @Nullable
        Double xatol,

        @Schema(
                description =
                        "`refine` may stop once |f| at a root, or the rise on both sides of an optimum, is at most this; default 0.")
        @Nullable
        Double fatol,

        @Schema(description = "Return every evaluation, in order; default false.") @Nullable
        Boolean trace,

        @Schema(description = """
                Default `stop`. With `avoid`, a throw, or a callback's HTTP 400, 422 or 500, counts as NaN at that x. \
                For `auto`.""") @Nullable OnError onError,

        @Schema(
                description = """
                Default `local`. `best` and `all` search between `xmin` and `xmax`, and imply `refine`; `scan` then sets \
                the size of the first sample. Roots take `local` or `all`. For `auto`.""",
                implementation = String.class,
                allowableValues = {"local", "best", "all"})
        @Nullable
        Find find,

        @Schema(description = "Evaluate whole x only; default false. Limits round inward. For `auto`.") @Nullable
        Boolean integer,

        @Schema(description = """
                By default a formula's answer is proven if that is cheap. `true` spends up to the function's time limit on \
                it, and `false` goes by the values of f alone. For `auto`, without `integer`.""") @Nullable Boolean prove,

        @Schema(description = """
                For an optimum, also find the `interval` in which f is worse by less than this. For a log-likelihood, \
                1.92 gives 95%. Implies `refine`.""") @Nullable Double margin,

        @Schema(description = """
                For a fit, which is an equation between lists on `/min`: also find the profile `interval` at this level, \
                such as 0.95. Implies `refine`, and excludes `margin`.""") @Nullable Double confidence,

        @Schema(
                description =
                        "Also find how the answer moves with each number in `params`. For `function` alone. Implies `refine`.")
        @Nullable
        Boolean sensitivity) {

    public static final SearchOptions NONE = OptionComponents.only(List.of());

    public SearchOptions overriddenBy(SearchOptions own) {
        return OptionComponents.merge(own, this);
    }

    public boolean wantsInterval() {
        return margin != null || confidence != null;
    }

    public OptionsBuilder toBuilder() {
        return Options.builder()
                .method(method)
                .guess(guess)
                .xa(xa)
                .xb(xb)
                .growLimit(growLimit)
                .start(start)
                .step(step)
                .maxiter(maxiter)
                .maxfun(maxfun)
                .xmin(xmin)
                .xmax(xmax)
                .scan(scan)
                .refine(Boolean.TRUE.equals(sensitivity) ? Boolean.TRUE : refine)
                .margin(margin)
                .xtol(xtol)
                .xatol(xatol)
                .fatol(fatol)
                .find(find)
                .integer(integer);
    }
}
