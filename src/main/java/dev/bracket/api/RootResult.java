package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.bracket.core.Cause;
import dev.bracket.core.Report;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "How a search for a root ended, whether or not it found one.")
public record RootResult(
        @Schema(
                description = """
                - `bracketed`: lo.x ≤ hi.x, all finite, and the values differ in sign or one is zero.
                - `touching`: |f| has a minimum at zero, to rounding, without a change of sign.
                - `discontinuity`: the only change of sign found is no root; see `cause`.
                - `no-root`: no change of sign was found.
                - `non-finite`: NaN or an infinity stopped the search.
                - `maxiter`, `maxfun`: that cap was reached first.""",
                allowableValues = {
                    "bracketed",
                    "touching",
                    "discontinuity",
                    "no-root",
                    "non-finite",
                    "maxiter",
                    "maxfun"
                },
                requiredMode = REQUIRED)
        String status,

        @Schema(description = "True for `bracketed` and `touching` alone.", requiredMode = REQUIRED)
        boolean converged,

        boolean proven,

        String message,

        @Schema(description = "Under `discontinuity`: `pole` or `jump`. More may be added.") @Nullable
        String cause,

        @Nullable List<ResultWarning> warnings,

        @Schema(description = "The left end of the change of sign, if there is one.") @Nullable
        Evaluation lo,

        @Schema(description = "Its right end.") @Nullable Evaluation hi,

        @Schema(description = "The point evaluated with the least |f|, if any is finite.") @Nullable
        Evaluation best,

        int fncalls,

        int iterations,

        SearchResult.@Nullable Extremum refined,

        @Schema(description = "With `find: all`: every root, by x.") @Nullable
        List<Place> roots,

        @Nullable List<UndecidedStretch> undecided,

        @Nullable List<Evaluation> trace,

        @Nullable Sensitivity sensitivity,

        @Nullable String read)
        implements ResultFields {

    public static RootResult of(Finding finding) {
        Report report = finding.report();
        return new RootResult(
                report.status(),
                report.converged(),
                report.proven(),
                report.message(),
                report.cause().map(Cause::toString).orElse(null),
                ResultWarning.of(report.warnings()),
                Evaluation.among(report.bracket(), 0),
                Evaluation.among(report.bracket(), 1),
                report.best().map(Evaluation::of).orElse(null),
                report.fncalls(),
                report.iterations(),
                SearchResult.Extremum.of(report),
                Place.allOf(report),
                UndecidedStretch.allOf(report),
                finding.traced() ? Evaluation.of(report.trace()) : null,
                finding.sensitivity(),
                finding.read());
    }
}
