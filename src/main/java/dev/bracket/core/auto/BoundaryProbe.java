package dev.bracket.core.auto;

import dev.bracket.core.diagnosis.PowerLaw;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley.Side;
import java.util.OptionalDouble;

/**
 * Used when the best sample is at a limit, or at the edge of the domain of f. It tells a minimum just inside from one
 * right at the end, by evaluating at distances that shrink ever faster until x or f can resolve no more.
 */
final class BoundaryProbe {
    private static final double[] SHRINK = {Abscissas.GOLDEN_CUT, 0x1p-5, 0x1p-14, 0x1p-40, 0x1p-200, 0x1p-900};

    private final Samples samples;
    private final Sample anchor;
    private int probes;

    BoundaryProbe(Sample anchor, Samples samples) {
        this.anchor = anchor;
        this.samples = samples;
    }

    boolean isAt(Sample sample) {
        return anchor.equals(sample);
    }

    int probes() {
        return probes;
    }

    /**
     * The next x, if any is worth it. None is nearer to the end than {@code nearest}, where rounding could pass for a
     * dip.
     */
    OptionalDouble next(Side rising, double nearest) {
        double reach = anchor.distanceTo(rising.neighbour());
        double faintest = Scales.negligibleGain(anchor.fx(), samples.valueRange());
        // Before the first probe a faint rise proves nothing: the two points may straddle a deep dip.
        boolean unseen = probes == 0 && reach > samples.scales().fine(anchor.x());
        if ((probes > 0 && rising.rise() <= Tolerances.SIGNIFICANT * faintest) || (reach < 2 * nearest && !unseen)) {
            return OptionalDouble.empty();
        }
        double levelUpTo = anchor.distanceTo(rising.end());
        // After a probe that tied with the end, a dip can still hide between that probe and the rise.
        double afterTie =
                reach > Tolerances.FAR_APART * levelUpTo ? Abscissas.geometricMean(levelUpTo, reach) : Double.NaN;
        double distance = levelUpTo > 0 ? afterTie : Math.min(shrunk(rising, faintest), Abscissas.GOLDEN_CUT * reach);
        double x = anchor.x() + rising.direction() * Math.max(distance, Math.min(nearest, reach / 2));
        probes++;
        return Abscissas.isBetween(x, anchor.x(), rising.neighbour().x()) && !samples.contains(x)
                ? samples.unvisited(x)
                : OptionalDouble.empty();
    }

    /** The next distance in the schedule, but not so near that the rise would be lost in rounding. */
    private double shrunk(Side rising, double faintest) {
        Sample further = samples.next(rising.neighbour(), rising.direction());
        double exponent = further == null
                ? 1
                : PowerLaw.exponent(
                        rising.gap(), rising.rise(), further.distanceTo(anchor), further.fx() - anchor.fx());
        double logShrink = (Math.log(faintest) - Math.log(rising.rise()))
                / (exponent > 0 && Double.isFinite(exponent) ? exponent : 1);
        return rising.gap() * Math.max(SHRINK[Math.min(probes, SHRINK.length - 1)], Math.exp(logShrink));
    }
}
