package dev.bracket.core.refine;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Bisection;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley;
import dev.bracket.core.model.Valley.Kind;
import dev.bracket.core.model.Valley.Side;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Narrows a valley in which f is not smooth. It steps to the minimum of a {@link LocalFit} while that makes progress, and
 * otherwise by golden section: J. Kiefer, "Sequential minimax search for a maximum", Proceedings of the AMS 4 (1953),
 * 502–506.
 */
final class SafeguardedSearch {
    /** Fits may take this many evaluations, plus 1.35 times what golden section would need for the same gain. */
    private static final int ALLOWANCE = 8;

    private static final double PROBES_PER_LOG = 1.35 / Math.log(Abscissas.PHI);

    /**
     * At a corner the error in f is proportional to that in x, so a step of even this share of the tolerance is worth
     * taking.
     */
    private static final double CORNER_STEP = 1.0 / 256;

    /** No probe goes nearer to a hole than this share of the best sample's distance from it. */
    private static final double TOWARDS_HOLE = 0x1p-4;

    /** After so many steps that creep towards one end, the steps speed up, but leave at least this share of the way. */
    private static final int STREAK = 3;

    private static final double LONGEST_LEAP = 0x1p-8;

    private final Samples samples;
    private final FitSelector fits;
    private final double span;

    private double firstReach = Double.NaN;
    private double lastStep = Double.POSITIVE_INFINITY;
    private double stepBeforeLast = Double.POSITIVE_INFINITY;
    private int expectedSize;
    private int probes;

    SafeguardedSearch(Samples samples) {
        this.samples = samples;
        this.fits = new FitSelector(samples);
        this.span = samples.scales().span();
    }

    OptionalDouble next(Valley valley, double noise, double tolerance) {
        if (valley.reach() <= 2 * tolerance) {
            return OptionalDouble.empty();
        }
        if (samples.size() != expectedSize) {
            // Something else has evaluated f meanwhile, so the earlier steps say nothing about progress.
            firstReach = valley.reach();
            lastStep = Double.POSITIVE_INFINITY;
            stepBeforeLast = lastStep;
            probes = 0;
        }
        expectedSize = samples.size() + 1;
        OptionalDouble x = choose(valley, noise, tolerance);
        probes++;
        return x;
    }

    private OptionalDouble choose(Valley valley, double noise, double tolerance) {
        Sample best = valley.bottom();
        double level = Scales.tie(best.fx(), noise);
        if (valley.hasFloor(samples)) {
            return closingProbe(valley, level, tolerance, 2);
        }
        // Golden section also crosses decades quickly, so a gain counts for no more than all the digits.
        double gained = Math.min(firstReach / valley.reach(), 1 / Math.ulp(1.0));
        boolean affordable = probes <= ALLOWANCE || probes <= ALLOWANCE + PROBES_PER_LOG * Math.log(gained);
        LocalFit fit = affordable ? fits.around(best, noise) : null;
        return fit == null ? goldenSection(valley, level, tolerance) : follow(fit, valley, level, tolerance);
    }

    private OptionalDouble follow(LocalFit fit, Valley valley, double level, double tolerance) {
        Sample best = valley.bottom();
        double x = fit.lowestX();
        double step = Math.abs(x - best.x());
        double gain = fit.valueAt(best.x()) - fit.valueAt(x);
        double hole = samples.holeNear(x, TOWARDS_HOLE * step);
        if (!Double.isNaN(hole) && step > tolerance) {
            return approachHole(hole, valley, level, gain);
        }
        if (step < (fit.power() < 2 ? CORNER_STEP * tolerance : tolerance) || gain <= level) {
            return closingProbe(valley, level, tolerance, Math.max(1, fit.power()));
        }
        double room = best.distanceTo(valley.side(x < best.x() ? -1 : 1).outermost());
        boolean converging = step < stepBeforeLast / 2 && step < room - Math.min(step, tolerance);

        OptionalDouble free = converging ? samples.unvisited(x) : OptionalDouble.empty();
        if (free.isEmpty()) {
            return goldenSection(valley, level, tolerance);
        }
        stepBeforeLast = lastStep;
        lastStep = step;
        return free;
    }

    /**
     * Rounding error grows without bound towards a hole, so it is approached in stages, and only while that gains enough.
     */
    private OptionalDouble approachHole(double hole, Valley valley, double level, double gain) {
        Sample best = valley.bottom();
        double distance = Math.abs(best.x() - hole);
        if (gain > Scales.negligibleAtHole(best.fx(), samples.valueRange())) {
            return samples.unvisited(Abscissas.partWay(hole, best.x(), TOWARDS_HOLE));
        }
        double inside = (1 - TOWARDS_HOLE) * distance;
        if (!samples.isHidden(hole + inside / 2)) {
            samples.hide(hole - inside, hole + inside);
        }
        return closingProbe(valley, level, 4 * distance, 2);
    }

    private OptionalDouble goldenSection(Valley valley, double level, double tolerance) {
        Sample best = valley.bottom();
        if (valley.width() > 2 * tolerance) {
            return samples.unvisited(
                    new SamplePair(valley.behind().end(), valley.ahead().end()).partWay(0.5));
        }
        for (Side side : valley.sides()) {
            if (side.beyond() != null && side.gap() > 4 * tolerance && isCreeping(best, side.direction())) {
                double share = side.gap()
                        / side.neighbour().distanceTo(valley.opposite(side).outermost());
                double left = side.gap() * Math.max(LONGEST_LEAP, Math.min(0.5, share * Math.sqrt(share)));
                return samples.unvisited(side.neighbour().x() - side.direction() * Math.max(tolerance, left));
            }
        }
        Side far = fartherSide(valley);
        if (isClosed(far, valley, level, tolerance)) {
            return closingProbe(valley, level, tolerance, 2);
        }
        SamplePair gap = new SamplePair(far.end(), far.outermost());
        double near = Math.max(tolerance, best.distanceTo(valley.opposite(far).outermost()));
        double x = Scales.isOtherScale(gap.width(), near)
                ? far.end().x() + far.direction() * Abscissas.geometricMean(near, gap.width())
                : Bisection.cut(gap.from().x(), gap.to().x(), Abscissas.GOLDEN_CUT, span);
        stepBeforeLast = gap.width();
        lastStep = Math.abs(x - best.x());
        return samples.unvisited(x);
    }

    /**
     * Whether each of the last few evaluations went further that way and was lower, as when the minimum is very near one
     * end.
     */
    private boolean isCreeping(Sample best, int direction) {
        int first = samples.beside(best.x(), -direction) + direction;
        boolean creeping = probes >= STREAK;
        for (int i = 0; i < STREAK && creeping; i++) {
            creeping = samples.evaluated(samples.size() - 1 - i).equals(samples.get(first - i * direction));
        }
        return creeping;
    }

    /** The minimum seems to be found. This confirms it with an x on each side, just far enough away for f to be higher. */
    private OptionalDouble closingProbe(Valley valley, double level, double tolerance, double power) {
        Sample best = valley.bottom();
        double visible = Math.min(
                visibleRise(valley.ahead(), best, level, power), visibleRise(valley.behind(), best, level, power));
        visible = Double.isFinite(visible) ? visible : 0;
        Side far = fartherSide(valley);
        for (Side side : List.of(far, valley.opposite(far))) {
            if (!isClosed(side, valley, level, tolerance)) {
                double end = best.distanceTo(side.outermost());
                double tied = best.distanceTo(side.end());
                boolean wide = tied > 0 && !best.equals(samples.next(side.end(), -side.direction()));
                double distance = wide
                        ? Abscissas.geometricMean(tied, end)
                        : Math.max(Math.max(tolerance, visible), Math.max(3 * tied, tiedReach(valley)));
                return samples.unvisited(
                        2 * distance < end
                                ? best.x() + side.direction() * distance
                                : Bisection.cut(best.x(), side.outermost().x(), 0.5, span));
            }
        }
        return OptionalDouble.empty();
    }

    /** The distance from the bottom at which f is just above a tie, if it grows as this power up to the neighbour. */
    private double visibleRise(Side side, Sample best, double level, double power) {
        if (side.kind() != Kind.RISES) {
            return Double.POSITIVE_INFINITY;
        }
        double share = 3 * level / (side.neighbour().fx() - best.fx());
        return best.distanceTo(side.neighbour()) * (power == 2 ? Math.sqrt(share) : Math.pow(share, 1 / power));
    }

    private boolean isClosed(Side side, Valley valley, double level, double tolerance) {
        Sample end = side.beyond();
        return end == null
                || end.distanceTo(valley.bottom()) <= Math.max(2 * tolerance, 4 * tiedReach(valley))
                || (end.isFinite() && end.fx() - valley.bottom().fx() <= 2 * Tolerances.TIE_FACTOR * level);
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
