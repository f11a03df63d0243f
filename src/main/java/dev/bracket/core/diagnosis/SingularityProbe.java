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
 * Finds out what kind of place a suspect root or minimum is. It evaluates f on one side, each point about eight times as
 * far from the place as the last, and reads the changes from point to point. They grow beside a root, a cusp or a jump,
 * shrink by a steady factor beside a pole, and have no order in noise.
 */
public final class SingularityProbe {
    /** At a pole |f| is at least so many times what it is further out. Rounding error alone is never that large. */
    private static final double POLE_HEIGHT = 64;

    /** Changes that are so many times larger than those further out come from the rounding in a hole. */
    private static final double WILD = 64;

    /** Disorder counts as noise up to so many times {@link Scales#fine} from the place. */
    private static final double NOISE_REACH = 64;

    /** It is not a power of two, since rounding error would keep step with that. */
    private static final double DISTANCE_RATIO = 7.7;

    /** The first point is so many times further out than the place is uncertain. */
    private static final double FIRST_DISTANCE = 4;

    private final Samples samples;
    private final NoiseDetector detector;
    private final Sample place;
    private final int direction;
    /** Given the value beside a pole, the direction in which f moves on leaving it. */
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

    /** Probes one side of a low sample. {@code uncertainty} is how well its place is known, with the sign of that side. */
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

    /** Rounding error can look smooth or level over short distances, so a regular law counts only beyond the fine scale. */
    private Step<SideBehaviour> probeFurther() {
        int last = points.size() - 1;
        double reached = distance(points.get(last));
        boolean level = last > 0 && change(last) == 0;
        return reached >= near && last > 1 && showsRegularLaw(last)
                ? conclude()
                : probeAt(
                        DISTANCE_RATIO * (level ? Math.max(reached, Abscissas.geometricMean(reached, near)) : reached));
    }

    /**
     * Whether f now grows or stays level, on so different a scale from any disorder nearer in that this is not by chance.
     */
    private boolean showsRegularLaw(int last) {
        boolean grows = exponent(last) > Tolerances.POLE_EXPONENT + Tolerances.SAME_EXPONENT / 2;
        Sample outside = samples.beyond(place, samples.scales().coarse(place.x()), direction);
        // A pole whose denominator cancels also has level stretches, but there |f| is huge.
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

    /**
     * Whether the last four points follow one law with no finite limit. A narrow well does too, but only outside its
     * bottom.
     */
    private boolean showsPole() {
        int last = points.size() - 1;
        double rise = last < 4 ? 0 : recovery.applyAsDouble(points.get(last - 3).fx());
        if (!(rise * change(last) > 0) || (rise * change(0) > 0 && change(1) / change(0) >= Tolerances.SAME_SIZE)) {
            return false;
        }
        double outer = exponent(last);
        // Rounding error can shrink steadily by chance, but it is never far larger than f.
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

    /** Whether f is monotone over all the points. */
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

    /** Whether the other samples around the place go up and down, which the few points of the probe may not show. */
    private boolean isRough() {
        return detector.isRough(place, distance(points.get(points.size() - 1)));
    }

    /** The index of the point beside which f changes least, outside the wildest changes. */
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

    /**
     * The limit of f at the place, by the law through the first three points. If they follow none, the first point's
     * value.
     */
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

    /** The change in f up to this point, from the one before or from the place; 0 if it is only rounding. */
    private double change(int point) {
        double from = (point == 0 ? place : points.get(point - 1)).fx();
        double change = points.get(point).fx() - from;
        return Math.abs(change) > Scales.tie(from, 0) ? change : 0;
    }

    private double distance(Sample sample) {
        return place.distanceTo(sample);
    }
}
