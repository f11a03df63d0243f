package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.NoiseTest;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Valley.Side;
import dev.bracket.core.strategy.Verdict;
import java.util.Optional;

/**
 * Watches a fall that improves ever less. Where such a function cancels, rounding noise grows as the gains shrink, and
 * in the end makes dips of its own. So the first value that breaks the pattern is tested for noise.
 */
record FadingFall(Plan plan, Samples samples) {
    private static final double FADED = 0x1p-18;
    private static final double FADED_FAR_OUT = 0x1p-12;

    /** The share of the whole fall below which the last stride before the end of the doubles counts as nothing. */
    private static final double SPENT = 0x1p-9;

    /** A probe, the verdict of an asymptote, or nothing if there is no sign of one. */
    Optional<Move> check() {
        Sample origin = samples.at(plan.starts().first());
        int direction = requireNonNull(samples.best()).x() > plan.starts().first() ? 1 : -1;
        if (origin == null || plan.limits().isLimit(plan.limits().end(direction))) {
            return Optional.empty();
        }
        double top = origin.isFinite() ? origin.fx() : Double.NEGATIVE_INFINITY;
        double fadedRate = Double.NaN;
        Sample previous = origin;
        for (Sample sample : samples.beyond(origin, direction)) {
            double travelled = origin.distanceTo(sample);
            double gain = previous.fx() - sample.fx();
            if (!sample.isFinite() || gain == 0 || sample.distanceTo(previous) < travelled / 8) {
                continue;
            }
            double rate = gain / Math.log(travelled / origin.distanceTo(previous));
            boolean surprising = fadedRate > 0 && (rate < 0 || rate > 2 * fadedRate);
            Optional<Move> move = surprising ? test(sample, previous, direction * travelled) : Optional.empty();
            if (move.isPresent()) {
                return move;
            }
            top = Math.max(top, sample.fx());
            fadedRate = hasFaded(gain, top, sample, travelled) ? rate : Double.NaN;
            previous = sample;
        }
        return Optional.empty();
    }

    private boolean hasFaded(double gain, double top, Sample sample, double travelled) {
        double fall = top - sample.fx();
        boolean far = travelled >= 256 * plan.starts().span();
        return gain <= (far ? FADED_FAR_OUT * fall : FADED * Math.min(fall, Math.abs(sample.fx())));
    }

    /** Rounding noise is a sawtooth whose teeth can have any length, so it is looked for at two spacings. */
    private Optional<Move> test(Sample suspect, Sample lastTrusted, double travelled) {
        double surprise = Math.abs(suspect.fx() - lastTrusted.fx());
        NoiseTest.Finding finding = new NoiseTest(suspect, travelled / 4096, surprise / 256).run(samples);
        if (finding.equals(NoiseTest.Finding.CLEAN)) {
            finding = new NoiseTest(suspect, travelled / 64, 0).run(samples);
        }
        if (finding.wanted().isPresent()) {
            return Optional.of(Move.look(finding.wanted().getAsDouble()));
        }
        return finding.scatter() > 0 ? Optional.of(Verdict.of(Ending.ASYMPTOTE, lastTrusted)) : Optional.empty();
    }

    /** The verdict when f still falls at the last double. */
    Verdict atEndOfRange(Side outer) {
        Sample far = samples.endOfRun(outer.end(), -outer.direction(), sample -> Math.abs(sample.x()) > 1e250);
        Sample before = requireNonNullElse(samples.next(far, -outer.direction()), far);
        boolean spent = before.fx() - outer.end().fx() <= SPENT * samples.relief() && Double.isFinite(samples.relief());
        return Verdict.of(spent ? Ending.ASYMPTOTE : Ending.UNBOUNDED, outer.end());
    }
}
