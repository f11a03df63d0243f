package dev.bracket.core.auto;

import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import java.util.OptionalDouble;

/**
 * The best point is at a limit or at the edge of where f is finite. Tells a minimum just inside from one right there,
 * by probing at distances that shrink ever faster until x or f can show no more.
 */
final class InwardCheck {
    private static final double[] SHRINK = {Line.GOLDEN_CUT, 0x1p-5, 0x1p-14, 0x1p-40, 0x1p-200, 0x1p-900};
    private static final int MOST_PROBES_AFTER_A_TIE = 8;

    /** Within this factor, a distance or a rise counts as reached. */
    private static final double CLOSE_ENOUGH = 16;

    private final Plan plan;
    private final Samples samples;
    private double anchorX = Double.NaN;
    private double firstReach;
    private int probes;
    private int probesAfterTie;

    InwardCheck(Plan plan, Samples samples) {
        this.plan = plan;
        this.samples = samples;
    }

    int probes() {
        return probes;
    }

    OptionalDouble next(Side outer, Side rising) {
        Sample anchor = outer.end();
        double reach = anchor.distanceTo(rising.neighbour());
        if (anchor.x() != anchorX) {
            anchorX = anchor.x();
            firstReach = reach;
            probes = 0;
            probesAfterTie = 0;
        }
        Resolution resolution = new Resolution(
                outer.kind() == Kind.WALL ? Resolution.AT_EDGE : Resolution.AT_LIMIT,
                Math.max(firstReach, plan.starts().span()),
                samples.relief());
        double nearest = resolution.inX(anchor.x());
        double faintest = resolution.inF(anchor.fx());
        // Before the first probe a faint rise proves nothing: the two points may straddle a deep dip.
        boolean tooFaint = probes > 0 && rising.rise() <= CLOSE_ENOUGH * faintest;
        if (tooFaint || reach < 2 * nearest) {
            return OptionalDouble.empty();
        }
        double levelUpTo = anchor.distanceTo(rising.end());
        double distance = levelUpTo > 0
                ? afterTie(levelUpTo, reach)
                : Math.min(shrunk(anchor, rising, faintest), Line.GOLDEN_CUT * reach);
        double x = anchor.x() + rising.direction() * Math.max(distance, nearest);
        if (!Line.isBetween(x, anchor.x(), rising.neighbour().x()) || samples.contains(x)) {
            return OptionalDouble.empty();
        }
        probes++;
        return samples.vacancy(x);
    }

    /** The next distance in the schedule, but not so near that the rise would be lost in rounding. */
    private double shrunk(Sample anchor, Side rising, double faintest) {
        double scheduled = rising.gap() * SHRINK[Math.min(probes, SHRINK.length - 1)];
        double logShrink = (Math.log(faintest) - Math.log(rising.rise())) / powerOfRise(anchor, rising);
        return Math.max(scheduled, rising.gap() * Math.exp(logShrink));
    }

    /** Fits rise ~ distance^power to the two nearest samples: 1 on a slope, 2 at the bottom of a bowl. */
    private double powerOfRise(Sample anchor, Side rising) {
        Sample further = samples.next(rising.neighbour(), rising.direction());
        if (further == null) {
            return 1;
        }
        double power = Math.log((further.fx() - anchor.fx()) / rising.rise())
                / Math.log(further.distanceTo(anchor) / rising.gap());
        return power > 0 && Double.isFinite(power) ? power : 1;
    }

    /** A dip can hide between the tie and the rise, or between the anchor and the tie. NaN when neither can. */
    private double afterTie(double levelUpTo, double reach) {
        if (probesAfterTie >= MOST_PROBES_AFTER_A_TIE) {
            return Double.NaN;
        }
        if (reach > CLOSE_ENOUGH * levelUpTo) {
            probesAfterTie++;
            return Line.geometricMean(levelUpTo, reach);
        }
        probesAfterTie = MOST_PROBES_AFTER_A_TIE;
        return levelUpTo / 2;
    }
}
