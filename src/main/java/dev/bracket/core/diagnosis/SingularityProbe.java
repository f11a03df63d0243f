package dev.bracket.core.diagnosis;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.diagnosis.SideBehaviour.Shape;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The one probe of a suspect place. It walks away from it on one side, each rung some eight times further than the last,
 * and reads the changes from rung to rung. They grow beside a root, a cusp or a jump, shrink by a steady factor beside
 * a pole, and have no order in noise.
 */
public final class SingularityProbe {
    /** At a pole |f| is at least so many times what it is further out. Rounding error alone is never that large. */
    private static final double POLE_HEIGHT = 64;

    /** Changes that are so many times larger than those further out come from the rounding in a hole. */
    private static final double WILD = 64;

    /** Disorder counts as noise up to so many times {@link Scales#fine} from the place. */
    private static final double NOISE_REACH = 64;

    /** No power of two, with which rounding would keep step. */
    private static final double DISTANCE_RATIO = 7.7;

    /** The place is known only to within the foot, so the rungs begin this many times further out. */
    private static final double FIRST_DISTANCE = 4;

    private final Samples samples;
    private final NoiseDetector detector;
    private final Sample place;
    private final int direction;
    /** Which way f goes on leaving a pole, from its value there. */
    private final DoubleUnaryOperator recovery;

    private final double near;
    private final List<Sample> points = new ArrayList<>();

    private SingularityProbe(Samples samples, Sample place, int direction, DoubleUnaryOperator recovery) {
        this.samples = samples;
        this.detector = new NoiseDetector(samples);
        this.place = place;
        this.direction = direction;
        this.recovery = recovery;
        this.near = samples.scales().fine(place.x());
    }

    /** Reads one side of a low point. {@code uncertainty} is how well its place is known, with the sign of the side. */
    public static Step<SideBehaviour> fromMinimum(Samples samples, Sample place, double uncertainty) {
        return new SingularityProbe(samples, place, uncertainty < 0 ? -1 : 1, fx -> 1)
                .probeAt(FIRST_DISTANCE * Math.abs(uncertainty));
    }

    /** The same for a change of sign, where a pole may have either sign. */
    public static Step<SideBehaviour> fromRoot(Samples samples, Sample place, double uncertainty) {
        return new SingularityProbe(samples, place, uncertainty < 0 ? -1 : 1, fx -> -Math.signum(fx))
                .probeAt(FIRST_DISTANCE * Math.abs(uncertainty));
    }

    private Step<SideBehaviour> probeAt(double wanted) {
        Sample known = samples.beyond(place, wanted / Tolerances.SAME_SIZE, direction);
        double x = known != null && distance(known) < Tolerances.SAME_SIZE * wanted
                ? known.x()
                : place.x() + direction * wanted;
        double top = Math.max(samples.scales().length(place.x()), DISTANCE_RATIO * DISTANCE_RATIO * near);
        if (wanted > top || !samples.settings().limits().contains(x)) {
            return conclude();
        }
        return Step.evaluate(x, () -> {
            Sample point = requireNonNull(samples.at(x));
            if (!point.isFinite()) {
                return probeAt(DISTANCE_RATIO * distance(point));
            }
            points.add(point);
            return showsPole() ? Step.done(pole()) : probeFurther();
        });
    }

    /** Rounding can be smooth or level within one of its steps, so order counts only once the rungs are past those. */
    private Step<SideBehaviour> probeFurther() {
        int last = points.size() - 1;
        double reached = distance(points.get(last));
        boolean level = last > 0 && change(last) == 0;
        return reached >= near && last > 1 && showsRegularLaw(last)
                ? conclude()
                : probeAt(
                        DISTANCE_RATIO * (level ? Math.max(reached, Abscissas.geometricMean(reached, near)) : reached));
    }

    /** Whether f now grows or stays level, on another scale than any disorder below, so that this is no chance. */
    private boolean showsRegularLaw(int last) {
        boolean grows = exponent(last) > Tolerances.POLE_EXPONENT + Tolerances.SAME_EXPONENT / 2;
        Sample outside = samples.beyond(place, samples.scales().coarse(place.x()), direction);
        // Where its denominator cancels, a pole too has level rungs.
        boolean deep =
                outside != null && Math.abs(points.get(last).fx()) > POLE_HEIGHT * POLE_HEIGHT * Math.abs(outside.fx());
        if (!(grows || (change(last) == 0 && change(last - 1) == 0 && !deep))) {
            return false;
        }
        double before = 0;
        for (int i = 0; i < last - 1; i++) {
            before = Math.max(before, Math.abs(change(i)));
        }
        double latest = Math.abs(change(last));
        return (isMonotone() && (grows || before == 0)) || latest > DISTANCE_RATIO * before || WILD * latest < before;
    }

    /** The last four rungs follow one law that has no limit. A well does too, but only outside its rounded bottom. */
    private boolean showsPole() {
        int last = points.size() - 1;
        double rise = last < 4 ? 0 : recovery.applyAsDouble(points.get(last - 3).fx());
        if (!(rise * change(last) > 0) || (rise * change(0) > 0 && change(1) / change(0) >= Tolerances.SAME_SIZE)) {
            return false;
        }
        double outer = exponent(last);
        // Rounding can fade in order by chance, but it does not dwarf f.
        boolean deep =
                Math.abs(place.fx()) > POLE_HEIGHT * Math.abs(points.get(last).fx());
        return (deep || !isRough())
                && outer <= Tolerances.POLE_EXPONENT
                && Math.abs(outer - exponent(last - 1)) <= Tolerances.SAME_EXPONENT;
    }

    /** Where the denominator cancels, the values inside the probe's last four points are not to be trusted. */
    private SideBehaviour pole() {
        return new SideBehaviour(Shape.POLE, Double.NaN, 0, isRough() ? distance(points.get(points.size() - 4)) : 0);
    }

    private Step<SideBehaviour> conclude() {
        if (points.size() < 2) {
            return Step.done(new SideBehaviour(Shape.UNKNOWN, Double.NaN, 0, 0));
        }
        if (isMonotone() && !isRough()) {
            return Step.done(new SideBehaviour(Shape.REGULAR, limit(), 0, 0));
        }
        int steady = steadiest();
        Sample point = points.get(steady);
        double core = distance(point) / Tolerances.SAME_SIZE;
        double stray = samples.within(place.x() - core, place.x() + core).stream()
                .filter(Sample::isFinite)
                .mapToDouble(inner -> Math.abs(inner.fx() - point.fx()))
                .max()
                .orElse(0);
        double wild = stray / WILD;
        return detector.besideSingularity(point, direction * distance(point), wild / WILD)
                .map(scatter -> {
                    if (wild > Math.max(scatter, variation(steady)) && variation(steady) > 0) {
                        return new SideBehaviour(
                                Shape.HOLE, point.fx(), Math.max(scatter, variation(steady)), distance(point));
                    }
                    double noise = Math.max(
                            scatter,
                            detector.along(points.stream()
                                    .filter(inner -> distance(inner) <= NOISE_REACH * near)
                                    .toList()));
                    return noise > 0
                            ? new SideBehaviour(Shape.NOISE, Double.NaN, noise, 0)
                            : new SideBehaviour(Shape.REGULAR, limit(), 0, 0);
                });
    }

    /** Whether f goes one way over all the rungs. */
    private boolean isMonotone() {
        double way = 0;
        for (int i = 1; i < points.size(); i++) {
            if (way * change(i) < 0) {
                return false;
            }
            way = change(i) == 0 ? way : Math.signum(change(i));
        }
        return true;
    }

    /** Whether the other samples around the place go up and down, which the few rungs may not show. */
    private boolean isRough() {
        return detector.isRough(place, distance(points.get(points.size() - 1)));
    }

    /** The rung beside which f changes least, once the wildest change is behind. */
    private int steadiest() {
        int last = points.size() - 1;
        int steady = last;
        for (int i = last - 1; i > 0 && Math.abs(change(i + 1)) < WILD * variation(steady); i--) {
            steady = variation(i) < variation(steady) ? i : steady;
        }
        return steady;
    }

    private double variation(int point) {
        return Math.max(Math.abs(change(point)), Math.abs(change(Math.min(point + 1, points.size() - 1))));
    }

    /** By the law through the first three rungs, or the first rung's own value if they follow none. */
    private double limit() {
        double exponent = points.size() > 2 ? exponent(2) : Double.NaN;
        return exponent > Tolerances.POLE_EXPONENT
                ? PowerLaw.valueAt(place.x(), place.x(), exponent, points.get(0), points.get(1))
                : points.get(0).fx();
    }

    private double exponent(int outermost) {
        return PowerLaw.exponent(
                place.x(), points.get(outermost - 2), points.get(outermost - 1), points.get(outermost));
    }

    /** From the rung before, or from the place, to this rung; 0 if that is only rounding. */
    private double change(int point) {
        double from = (point == 0 ? place : points.get(point - 1)).fx();
        double change = points.get(point).fx() - from;
        return Math.abs(change) > Scales.tie(from, 0) ? change : 0;
    }

    private double distance(Sample sample) {
        return place.distanceTo(sample);
    }
}
