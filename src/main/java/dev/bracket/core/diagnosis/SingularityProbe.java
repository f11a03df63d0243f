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
    /** No power of two, with which rounding would keep step. */
    private static final double SPACING = 7.7;

    /** The place is known only to within the foot, so the rungs begin this many times further out. */
    private static final double FIRST_RUNG = 4;

    private final Samples samples;
    private final NoiseDetector detector;
    private final Sample place;
    private final int direction;
    /** Which way f goes on leaving a pole, from its value there. */
    private final DoubleUnaryOperator recovery;

    private final double near;
    private final List<Sample> rungs = new ArrayList<>();

    private SingularityProbe(Samples samples, Sample place, int direction, DoubleUnaryOperator recovery) {
        this.samples = samples;
        this.detector = new NoiseDetector(samples);
        this.place = place;
        this.direction = direction;
        this.recovery = recovery;
        this.near = samples.scales().near(place.x());
    }

    /** Reads one side of a low point. {@code foot} is how well its place is known, with the sign of the side. */
    public static Step<SideBehaviour> fromMinimum(Samples samples, Sample place, double foot) {
        return new SingularityProbe(samples, place, foot < 0 ? -1 : 1, fx -> 1).climb(FIRST_RUNG * Math.abs(foot));
    }

    /** The same for a change of sign, where a pole may have either sign. */
    public static Step<SideBehaviour> fromRoot(Samples samples, Sample place, double foot) {
        return new SingularityProbe(samples, place, foot < 0 ? -1 : 1, fx -> -Math.signum(fx))
                .climb(FIRST_RUNG * Math.abs(foot));
    }

    private Step<SideBehaviour> climb(double wanted) {
        Sample known = samples.beyond(place, wanted / Tolerances.AGREEMENT, direction);
        double x = known != null && distance(known) < Tolerances.AGREEMENT * wanted
                ? known.x()
                : place.x() + direction * wanted;
        double top = Math.max(samples.scales().length(place.x()), SPACING * SPACING * near);
        if (wanted > top || !samples.plan().limits().contains(x)) {
            return conclude();
        }
        return Step.look(x, () -> {
            Sample rung = requireNonNull(samples.at(x));
            if (!rung.isFinite()) {
                return climb(SPACING * distance(rung));
            }
            rungs.add(rung);
            return showsPole() ? Step.done(pole()) : goOn();
        });
    }

    /** Rounding can be smooth or level within one of its steps, so order counts only once the rungs are past those. */
    private Step<SideBehaviour> goOn() {
        int last = rungs.size() - 1;
        double reached = distance(rungs.get(last));
        boolean level = last > 0 && change(last) == 0;
        return reached >= near && last > 1 && hasEmerged(last)
                ? conclude()
                : climb(SPACING * (level ? Math.max(reached, Abscissas.geometricMean(reached, near)) : reached));
    }

    /** Whether f now grows or stays level, on another scale than any disorder below, so that this is no chance. */
    private boolean hasEmerged(int last) {
        boolean grows = exponent(last) > Tolerances.POLE_EXPONENT + Tolerances.SAME_EXPONENT / 2;
        Sample outside = samples.beyond(place, samples.scales().wide(place.x()), direction);
        // Where its denominator cancels, a pole too has level rungs.
        boolean deep = outside != null
                && Math.abs(rungs.get(last).fx()) > Tolerances.DWARFS * Tolerances.DWARFS * Math.abs(outside.fx());
        if (!(grows || (change(last) == 0 && change(last - 1) == 0 && !deep))) {
            return false;
        }
        double before = 0;
        for (int i = 0; i < last - 1; i++) {
            before = Math.max(before, Math.abs(change(i)));
        }
        double latest = Math.abs(change(last));
        return (isOrderly() && (grows || before == 0))
                || latest > SPACING * before
                || Tolerances.DWARFS * latest < before;
    }

    /** The last four rungs follow one law that has no limit. A well does too, but only outside its rounded bottom. */
    private boolean showsPole() {
        int last = rungs.size() - 1;
        double rise = last < 4 ? 0 : recovery.applyAsDouble(rungs.get(last - 3).fx());
        if (!(rise * change(last) > 0) || (rise * change(0) > 0 && change(1) / change(0) >= Tolerances.AGREEMENT)) {
            return false;
        }
        double outer = exponent(last);
        // Rounding can fade in order by chance, but it does not dwarf f.
        boolean deep = Math.abs(place.fx())
                > Tolerances.DWARFS * Math.abs(rungs.get(last).fx());
        return (deep || !isRough())
                && outer <= Tolerances.POLE_EXPONENT
                && Math.abs(outer - exponent(last - 1)) <= Tolerances.SAME_EXPONENT;
    }

    /** Where the denominator cancels, the values inside the probe's last four points are not to be trusted. */
    private SideBehaviour pole() {
        return new SideBehaviour(Shape.POLE, Double.NaN, 0, isRough() ? distance(rungs.get(rungs.size() - 4)) : 0);
    }

    private Step<SideBehaviour> conclude() {
        if (rungs.size() < 2) {
            return Step.done(new SideBehaviour(Shape.UNKNOWN, Double.NaN, 0, 0));
        }
        if (isOrderly() && !isRough()) {
            return Step.done(new SideBehaviour(Shape.REGULAR, limit(), 0, 0));
        }
        int calm = calmest();
        Sample rung = rungs.get(calm);
        double core = distance(rung) / Tolerances.AGREEMENT;
        double stray = samples.within(place.x() - core, place.x() + core).stream()
                .filter(Sample::isFinite)
                .mapToDouble(inner -> Math.abs(inner.fx() - rung.fx()))
                .max()
                .orElse(0);
        double wild = stray / Tolerances.DWARFS;
        return detector.besideSingularity(rung, direction * distance(rung), wild / Tolerances.DWARFS)
                .map(scatter -> {
                    if (wild > Math.max(scatter, unrest(calm)) && unrest(calm) > 0) {
                        return new SideBehaviour(
                                Shape.HOLE, rung.fx(), Math.max(scatter, unrest(calm)), distance(rung));
                    }
                    double noise = Math.max(
                            scatter,
                            detector.along(rungs.stream()
                                    .filter(inner -> distance(inner) <= Tolerances.DWARFS * near)
                                    .toList()));
                    return noise > 0
                            ? new SideBehaviour(Shape.NOISE, Double.NaN, noise, 0)
                            : new SideBehaviour(Shape.REGULAR, limit(), 0, 0);
                });
    }

    /** Whether f goes one way over all the rungs. */
    private boolean isOrderly() {
        double way = 0;
        for (int i = 1; i < rungs.size(); i++) {
            if (way * change(i) < 0) {
                return false;
            }
            way = change(i) == 0 ? way : Math.signum(change(i));
        }
        return true;
    }

    /** Whether the other samples around the place go up and down, which the few rungs may not show. */
    private boolean isRough() {
        return detector.isRough(place, distance(rungs.get(rungs.size() - 1)));
    }

    /** The rung beside which f changes least, once the wildest change is behind. */
    private int calmest() {
        int last = rungs.size() - 1;
        int calm = last;
        for (int i = last - 1; i > 0 && Math.abs(change(i + 1)) < Tolerances.DWARFS * unrest(calm); i--) {
            calm = unrest(i) < unrest(calm) ? i : calm;
        }
        return calm;
    }

    private double unrest(int rung) {
        return Math.max(Math.abs(change(rung)), Math.abs(change(Math.min(rung + 1, rungs.size() - 1))));
    }

    /** By the law through the first three rungs, or the first rung's own value if they follow none. */
    private double limit() {
        double exponent = rungs.size() > 2 ? exponent(2) : Double.NaN;
        return exponent > Tolerances.POLE_EXPONENT
                ? PowerLaw.valueAt(place.x(), place.x(), exponent, rungs.get(0), rungs.get(1))
                : rungs.get(0).fx();
    }

    private double exponent(int outermost) {
        return PowerLaw.exponent(place.x(), rungs.get(outermost - 2), rungs.get(outermost - 1), rungs.get(outermost));
    }

    /** From the rung before, or from the place, to this rung; 0 if that is only rounding. */
    private double change(int rung) {
        double from = (rung == 0 ? place : rungs.get(rung - 1)).fx();
        double change = rungs.get(rung).fx() - from;
        return Math.abs(change) > Scales.level(from, 0) ? change : 0;
    }

    private double distance(Sample sample) {
        return place.distanceTo(sample);
    }
}
