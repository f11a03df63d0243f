package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.bracket.core.Cause;
import dev.bracket.core.Interval;
import dev.bracket.core.Method;
import dev.bracket.core.Point;
import dev.bracket.core.Report;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "How a search ended, whether or not it found a bracket.")
public record SearchResult(
        @Schema(
                description = """
                - `bracketed`: lo.x < mid.x < hi.x, all finite, mid no worse than either end and better than one.
                - `boundary`: the function gets no better away from a limit; best.x is that limit.
                - `flat`: no difference in value was found.
                - `unbounded`: there is no optimum, since f improves for ever; see `cause`.
                - `non-finite`: NaN or an infinity stopped the search.
                - `maxiter`, `maxfun`: that cap was reached first.""",
                allowableValues = {"bracketed", "boundary", "flat", "unbounded", "non-finite", "maxiter", "maxfun"},
                requiredMode = REQUIRED)
        String status,

        @Schema(description = "True for `bracketed` and `boundary` alone.", requiredMode = REQUIRED)
        boolean converged,

        boolean proven,

        String message,

        @Schema(description = """
                Under `unbounded`, if known. `pole`: f runs off at a finite x, beside `best`. `asymptote`: f improves \
                ever less as x runs off. More may be added.""") @Nullable String cause,

        @Nullable List<ResultWarning> warnings,

        @Schema(description = "The bracket's left end; without a bracket, the leftmost of the last three points.")
        @Nullable
        Evaluation lo,

        @Schema(description = "The bracket's middle, or the middle of the last three points.") @Nullable
        Evaluation mid,

        @Schema(description = "The bracket's right end, or the rightmost of the last three points.") @Nullable
        Evaluation hi,

        @Schema(description = "The best finite point evaluated, if any.") @Nullable
        Evaluation best,

        int fncalls,

        int iterations,

        @Schema(
                description = "For `scmutils` only: `okay` if converged.",
                allowableValues = {"okay", "maxcount"})
        @Nullable
        String retcode,

        @Nullable Extremum refined,

        @Schema(description = BOUND) @Nullable Double bound,

        @Schema(description = "With `find: all`: every local optimum by x, limits included and poles left out.")
        @Nullable
        List<Place> optima,

        @Nullable List<UndecidedStretch> undecided,

        @Nullable List<Evaluation> trace,

        @Nullable MarginInterval interval,

        @Nullable Sensitivity sensitivity,

        @Nullable String read)
        implements ResultFields {

    static final String BOUND =
            "With `find: best`, if bounds cover the whole range: a value that f does not beat anywhere in it.";

    @Schema(
            description =
                    "With `margin` or `confidence`: the nearest x on each side where f is worse by that much. An end is the limit, or an infinity, if it never is.")
    public record MarginInterval(
            @Schema(description = "The left end.", requiredMode = REQUIRED)
            double from,

            @Schema(description = "The right end.", requiredMode = REQUIRED)
            double to) {
        static MarginInterval of(Interval within) {
            return new MarginInterval(within.from(), within.to());
        }
    }

    @Schema(name = "Refined", description = "With `refine` and a converged search: the extremum or root.")
    public record Extremum(
            @Schema(description = "Where it is.", requiredMode = REQUIRED)
            double x,

            @Schema(description = "The value there.", requiredMode = REQUIRED)
            double fx,

            @Schema(description = "False if `maxfun`, a non-finite value or noise stopped it.", requiredMode = REQUIRED)
            boolean converged,

            @Schema(description = "It lies within this distance of `x`, as far as the values of f can show.")
            double error) {
        static @Nullable Extremum of(Report report) {
            return report.refined()
                    .map(at -> new Extremum(
                            at.x(),
                            at.fx(),
                            at.converged(),
                            report.refinedError().orElseThrow()))
                    .orElse(null);
        }
    }

    public static SearchResult of(Finding finding) {
        Report report = finding.report();
        List<Point> points = report.bracket().isEmpty() ? report.lastPoints() : report.bracket();
        String retcode = report.converged() ? "okay" : "maxcount";
        return new SearchResult(
                report.status(),
                report.converged(),
                report.proven(),
                report.message(),
                report.cause().map(Cause::toString).orElse(null),
                ResultWarning.of(report.warnings()),
                Evaluation.among(points, 0),
                Evaluation.among(points, 1),
                Evaluation.among(points, 2),
                report.best().map(Evaluation::of).orElse(null),
                report.fncalls(),
                report.iterations(),
                report.options().method() == Method.SCMUTILS ? retcode : null,
                Extremum.of(report),
                report.bound().isPresent() ? report.bound().getAsDouble() : null,
                Place.allOf(report),
                UndecidedStretch.allOf(report),
                finding.traced() ? Evaluation.of(report.trace()) : null,
                report.interval().map(MarginInterval::of).orElse(null),
                finding.sensitivity(),
                finding.read());
    }
}
