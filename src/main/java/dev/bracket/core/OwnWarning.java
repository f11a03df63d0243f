package dev.bracket.core;

import static dev.bracket.core.Numbers.brief;

import dev.bracket.core.model.Accuracy;
import dev.bracket.core.model.Caveat;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Verdict;
import org.jspecify.annotations.Nullable;

/** The warning that a search's own verdict calls for, as against those of whoever evaluated the function. */
record OwnWarning(Report report) {
    /** An error is measured between samples, so it may be a few times the tolerance that narrowing aimed at. */
    private static final double LEEWAY_AT_ROOT = 4;

    /** f is level at an optimum, so its ordinary rounding already costs a few more digits. */
    private static final double LEEWAY_AT_OPTIMUM = 64;

    @Nullable
    Warning find() {
        Verdict verdict = report.verdict();
        for (Verdict.End end : verdict.ends()) {
            if (end.reason() == StopReason.JUMP) {
                return new Warning(
                        "rounding",
                        "f levels off within the margin, and then jumps or stops being finite at x = %s. If that comes from rounding or overflow, the interval has no end on that side."
                                .formatted(brief(end.x())));
            }
        }
        if (verdict.caveat() instanceof Caveat.Level level) {
            return level(level);
        }
        if (verdict.caveat() instanceof Caveat.Noise noise) {
            return new Warning(
                    "noisy",
                    "f is noisy: near the %s its values scatter by about %s, from simulation or from rounding, and that hides the exact place."
                            .formatted(sought(), Numbers.roughly(noise.scatter())));
        }
        Estimate at = verdict.estimate();
        return at == null || !at.converged() || meetsTolerance(at)
                ? null
                : new Warning(
                        "imprecise",
                        "The %s could be placed only to within %s, because the computed values of f do not tell those points apart. Rewrite f so that its terms do not cancel, or set xatol to accept that error."
                                .formatted(sought(), Numbers.roughly(at.error())));
    }

    /** Six digits pass in any case, since values alone often place an optimum or a double root no better. */
    private boolean meetsTolerance(Estimate at) {
        double x = at.point().x();
        if (at.error() <= Tolerances.FINE * Math.min(1, Math.abs(x))) {
            return true;
        }
        SearchSettings settings = report.options().settingsFor(report.orientation(), report.isForRoot());
        Accuracy asked = settings.tolerance();
        Scales scales = new Scales(settings);
        double allowed = Math.max(Math.max(asked.xatol(), asked.xtol() * Math.abs(x)), scales.fine(x));
        return asked.fatol() > 0
                || at.error()
                        <= settings.abscissas()
                                .resolution((report.isForRoot() ? LEEWAY_AT_ROOT : LEEWAY_AT_OPTIMUM) * allowed);
    }

    private Warning level(Caveat.Level level) {
        double low = Math.min(level.one().x(), level.other().x());
        double high = Math.max(level.one().x(), level.other().x());
        return new Warning(
                "level",
                "The %s is a level stretch: f is %s at every point tried between %s. That is a floor or a step of f, or its values are rounded%s."
                        .formatted(
                                sought(),
                                brief(report.orientation().orient(level.one().fx())),
                                Numbers.interval(low, high),
                                report.wording().sentAsText()
                                        ? ", as R's jsonlite does unless given digits = NA"
                                        : ""));
    }

    private String sought() {
        return new MessageParts(report).sought();
    }
}
