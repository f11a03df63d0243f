package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.diagnosis.AsymptoteCheck;
import dev.bracket.core.diagnosis.PowerLaw;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Bisection;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Tolerances;
import java.util.OptionalDouble;

/**
 * Locates the edge of the domain of f, between a finite sample and one that is not. A formula that is 0/0 at a single
 * point has a hole there and no edge. That is tested first, and a hole is stepped over.
 */
public final class DomainEdge {
    /** f is settling on a value once it changes by less than this share of itself from one sample to the next. */
    private static final double FADING_CHANGE = 1.0 / 16;

    /**
     * Towards a possible hole, one step gains at most so many halvings, so that {@link AsymptoteCheck} can see rounding
     * begin.
     */
    private static final int CAUTIOUS_HALVINGS = 4;

    /** Two samples can be close in value by chance, so f is taken to be settling only after so many cuts. */
    static final int LEAST_CUTS = 3;

    private final Samples samples;
    private final SamplePair first;
    private final int direction;
    private final Bisection bisection;
    private final AsymptoteCheck asymptotes;
    private int cuts;
    private int probesPast;

    /** The gap goes from the finite sample to the other. */
    public DomainEdge(SamplePair gap, Samples samples) {
        this.samples = samples;
        this.first = gap;
        this.direction = gap.from().x() < gap.to().x() ? 1 : -1;
        this.bisection = new Bisection(samples.scales());
        this.asymptotes = new AsymptoteCheck(samples);
    }

    /** The gap that holds the edge now. */
    public SamplePair gap() {
        Sample inside = samples.endOfRun(first.from(), direction, Sample::isFinite);
        return new SamplePair(inside, requireNonNullElse(samples.next(inside, direction), inside));
    }

    /** Whether the edge next to this finite sample, in that direction, is the one that this object is locating. */
    boolean covers(Sample finite, int towards) {
        return towards == direction
                && (finite.equals(first.from())
                        || Abscissas.isBetween(
                                finite.x(), first.from().x(), first.to().x()));
    }

    int cuts() {
        return cuts;
    }

    /**
     * Beside a hole that cannot be stepped over, as at a limit, hides the values that are mostly rounding. Says if it
     * did.
     */
    public Step<Boolean> hideRounding() {
        Sample outside = gap().to();
        if (!Double.isNaN(outside.fx()) || !outside.equals(first.to())) {
            return Step.done(false);
        }
        return asymptotes.lastTrusted(first.from(), outside.x()).map(trusted -> {
            trusted.ifPresent(last -> samples.hide(last.x(), outside.x()));
            return trusted.isPresent();
        });
    }

    /** Tests whether f is finite on both sides of the non-finite sample. If so, it hides that hole and gives true. */
    public Step<Boolean> stepOver() {
        return stepOver(false);
    }

    /**
     * If f rises towards the point and is low just past it, that is a pole. A {@code local} search then keeps to its own
     * side.
     */
    Step<Boolean> stepOver(boolean local) {
        Sample outside = first.to();
        Sample beyond = samples.next(outside, direction);
        double offset = direction
                * Tolerances.COARSE
                * Math.min(first.width(), samples.scales().length(outside.x()));
        double past = outside.x() + offset;
        if (!Double.isNaN(outside.fx())
                || (beyond != null && !beyond.isFinite())
                || past == outside.x()
                || !samples.settings().admits(past)
                || !samples.settings().admits(outside.x() - offset)) {
            return Step.done(false);
        }
        return isFinite(past)
                .then(outer -> outer ? isFinite(outside.x() - offset) : Step.done(false))
                .map(finite -> {
                    if (!finite) {
                        return false;
                    }
                    boolean isPole = local && isHigher(outside.x() - offset) && !isHigher(past);
                    double hidden = isPole ? past : outside.x();
                    samples.hide(Math.nextDown(hidden), Math.nextUp(hidden));
                    return !isPole;
                });
    }

    private boolean isHigher(double x) {
        return requireNonNull(samples.at(x)).fx() >= first.from().fx();
    }

    private Step<Boolean> isFinite(double x) {
        return Step.evaluate(x, () -> Step.done(requireNonNull(samples.at(x)).isFinite()));
    }

    /** The next x in the gap; none once the edge is located, or f has nothing more to gain on the way. */
    public OptionalDouble next() {
        SamplePair gap = gap();
        Sample inside = gap.from();
        Scales scales = samples.scales();
        if (!isFading(gap) || cuts < LEAST_CUTS) {
            return cut();
        }
        Sample inner = requireNonNull(samples.next(inside, -direction));
        Sample further = samples.next(inner, -direction);
        double place = gap.to().x();
        // Only gains that shrink have a limit. A level stretch may be the tail of a well that lies right at the edge.
        double exponent = further == null ? Double.NaN : PowerLaw.exponent(place, inside, inner, further);
        double left = Math.abs(PowerLaw.valueAt(place, place, exponent, inside, inner) - inside.fx());
        double enough = mayBeHole(gap)
                ? Scales.negligibleAtHole(inside.fx(), samples.valueRange())
                : Scales.negligibleGain(inside.fx(), samples.valueRange());
        boolean located = gap.width()
                <= Math.max(
                        scales.lastBit(inside.x()),
                        Math.min(Tolerances.OPTIMUM_XTOL * Math.abs(inside.x()), scales.fine(inside.x())));
        return located || (exponent > 0 && left <= enough) ? OptionalDouble.empty() : cut();
    }

    private boolean mayBeHole(SamplePair gap) {
        return Double.isNaN(gap.to().fx()) && gap.to().equals(first.to()) && isFading(gap);
    }

    /** The next x in the gap, however narrow that is. */
    public OptionalDouble cut() {
        SamplePair gap = gap();
        cuts++;
        return samples.unvisited(
                bisection.next(gap.from().x(), gap.to().x(), mayBeHole(gap) ? CAUTIOUS_HALVINGS : Double.MAX_EXPONENT));
    }

    /** Whether f is settling on a value at the edge, and not running off to zero or to infinity. */
    private boolean isFading(SamplePair gap) {
        Sample inner = samples.next(gap.from(), -direction);
        return inner != null
                && Math.abs(inner.fx() - gap.from().fx())
                        <= FADING_CHANGE * Math.abs(gap.from().fx());
    }

    /**
     * An x beyond the non-finite stretch, further out each time, in case f is finite again there. Empty after {@code
     * most}.
     */
    OptionalDouble past(int most) {
        if (probesPast == most) {
            return OptionalDouble.empty();
        }
        Sample farSide = samples.endOfRun(gap().to(), direction, sample -> !sample.isFinite());
        Sample finiteAgain = samples.next(farSide, direction);
        double stride = Math.scalb(farSide.distanceTo(first.from()), 2 * probesPast++);
        return samples.unvisited(
                finiteAgain == null
                        ? samples.settings().limits().clamp(farSide.x() + direction * stride)
                        : Abscissas.midpoint(farSide.x(), finiteAgain.x()));
    }
}
