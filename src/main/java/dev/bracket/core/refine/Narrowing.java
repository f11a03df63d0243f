package dev.bracket.core.refine;

import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import java.util.List;
import java.util.OptionalDouble;

/** Chooses the probes that close a valley in on its minimum: by a model while that pays, and else by golden section. */
final class Narrowing {
    /** Models may take this many probes, plus 1.35 times what golden section would have needed for the same gain. */
    private static final int ALLOWANCE = 8;

    private static final double PROBES_PER_LOG = 1.35 / Math.log(Line.PHI);

    /** A wall within this many levels of the bottom is as close as the values can bring it. */
    private static final double NEAR_IN_VALUE = 8;

    private final Samples samples;
    private final Models models;
    private final double span;
    private double firstReach = Double.NaN;
    private double lastStep = Double.POSITIVE_INFINITY;
    private double stepBeforeLast = Double.POSITIVE_INFINITY;
    private double askedX = Double.NaN;
    private int probes;

    Narrowing(Plan plan, Samples samples) {
        this.samples = samples;
        this.models = new Models(samples);
        this.span = plan.starts().span();
    }

    OptionalDouble next(Valley valley, double level, double tolerance) {
        if (valley.reach() <= 2 * tolerance) {
            return OptionalDouble.empty();
        }
        if (samples.latest().x() != askedX) {
            // A history, or another part of the refinement, has been at work: what went before says nothing now.
            firstReach = valley.reach();
            lastStep = Double.POSITIVE_INFINITY;
            stepBeforeLast = lastStep;
            probes = 0;
        }
        OptionalDouble x = choose(valley, level, tolerance);
        askedX = x.orElse(Double.NaN);
        probes++;
        return x;
    }

    private OptionalDouble choose(Valley valley, double level, double tolerance) {
        Sample best = valley.bottom();
        if (valley.isLevel()
                && samples.widestGap(valley.behind().end(), valley.ahead().end())
                                .width()
                        < valley.width()) {
            return closeIn(valley, level, tolerance, 2);
        }
        boolean affordable = probes <= ALLOWANCE + PROBES_PER_LOG * Math.log(firstReach / valley.reach());
        Model model = affordable ? models.around(best, level).orElse(null) : null;
        if (model != null) {
            double step = Math.abs(model.lowestX() - best.x());
            // At a corner, f is as far off as x is, so a step well under the tolerance still pays.
            double smallest = model.power() < 2 ? tolerance / 256 : tolerance;
            if (step < smallest || model.valueAt(best.x()) - model.valueAt(model.lowestX()) <= level) {
                return closeIn(valley, level, tolerance, Math.max(1, model.power()));
            }
            OptionalDouble x = step < stepBeforeLast / 2
                    ? insideWalls(model.lowestX(), valley, tolerance)
                    : OptionalDouble.empty();
            if (x.isPresent()) {
                stepBeforeLast = lastStep;
                lastStep = step;
                return x;
            }
        }
        return section(valley, level, tolerance);
    }

    /** A model that points at a non-finite wall has probably found a pole there, so the probe goes just short of it. */
    private OptionalDouble insideWalls(double x, Valley valley, double tolerance) {
        Sample best = valley.bottom();
        Side side = valley.side(x < best.x() ? -1 : 1);
        double room = best.distanceTo(side.outermost());
        double step = Math.abs(x - best.x());
        if (step < room - Math.min(step, tolerance)) {
            return samples.vacancy(x);
        }
        boolean atWall = side.kind() == Kind.WALL && step < 1.1 * room && room > 2 * tolerance;
        return atWall
                ? samples.vacancy(side.outermost().x() - side.direction() * Math.max(tolerance, step - room))
                : OptionalDouble.empty();
    }

    private OptionalDouble section(Valley valley, double level, double tolerance) {
        Sample best = valley.bottom();
        if (valley.width() > 2 * tolerance) {
            return samples.vacancy(new Gap(valley.behind().end(), valley.ahead().end()).partWay(0.5));
        }
        Side far = fartherSide(valley);
        if (isClosed(far, valley, level, tolerance)) {
            return closeIn(valley, level, tolerance, 2);
        }
        Gap gap = new Gap(far.end(), far.outermost());
        double near = Math.max(tolerance, best.distanceTo(valley.opposite(far).outermost()));
        double x = gap.width() > 256 * near
                ? far.end().x() + far.direction() * Line.geometricMean(near, gap.width())
                : gap.cut(Line.GOLDEN_CUT, span);
        stepBeforeLast = gap.width();
        lastStep = Math.abs(x - best.x());
        return samples.vacancy(x);
    }

    /** The minimum seems to be found. Proves it, with a probe on each side that is just far enough to be higher. */
    private OptionalDouble closeIn(Valley valley, double level, double tolerance, double power) {
        Sample best = valley.bottom();
        double visible = valley.sides(Kind.RISES).stream()
                .map(Side::neighbour)
                .mapToDouble(wall -> best.distanceTo(wall) * Math.pow(3 * level / (wall.fx() - best.fx()), 1 / power))
                .min()
                .orElse(0);
        Side far = fartherSide(valley);
        for (Side side : List.of(far, valley.opposite(far))) {
            if (!isClosed(side, valley, level, tolerance)) {
                double wall = best.distanceTo(side.outermost());
                double tied = best.distanceTo(side.end());
                boolean wide = tied > 0 && !best.equals(samples.next(side.end(), -side.direction()));
                double distance = wide
                        ? Line.geometricMean(tied, wall)
                        : Math.max(Math.max(tolerance, visible), Math.max(3 * tied, tiedReach(valley)));
                return samples.vacancy(best.x() + side.direction() * Math.min(distance, wall / 2));
            }
        }
        return OptionalDouble.empty();
    }

    private static boolean isClosed(Side side, Valley valley, double level, double tolerance) {
        Sample wall = side.beyond();
        return wall == null
                || wall.distanceTo(valley.bottom()) <= Math.max(2 * tolerance, 4 * tiedReach(valley))
                || (wall.isFinite() && wall.fx() - valley.bottom().fx() <= NEAR_IN_VALUE * level);
    }

    private static double tiedReach(Valley valley) {
        return Math.max(
                valley.bottom().distanceTo(valley.ahead().end()),
                valley.bottom().distanceTo(valley.behind().end()));
    }

    private static Side fartherSide(Valley valley) {
        return valley.bottom().distanceTo(valley.ahead().outermost()) == valley.reach()
                ? valley.ahead()
                : valley.behind();
    }
}
