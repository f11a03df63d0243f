package dev.bracket.core.root;

import dev.bracket.core.check.Bounds;
import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Span;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Bisection;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Tolerances;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Looks between a minimum and one end of its interval for a ridge that rises above the margin, which a stride may have passed. */
final class HiddenRidge {
    private static final int MOST_PIECES = 2000;

    /** Noise makes humps without number, so climbing them gets only so many evaluations. */
    private static final int MOST_CLIMBS = 12;

    private final Sample best;
    private final double level;
    private final Samples samples;
    private final @Nullable Bounds bounds;
    private int pieces;
    private int climbs;

    HiddenRidge(Sample best, double level, Samples samples, @Nullable Bounds bounds) {
        this.best = best;
        this.level = level;
        this.samples = samples;
        this.bounds = bounds;
    }

    /** An x before this end at which f is, or may be, above the level. */
    OptionalDouble next(double end) {
        List<Sample> row = samples.within(best.x(), end);
        double above = bounds == null
                ? Double.NaN
                : firstAbove(best.x(), row.get(row.size() - 1).x(), bounds);
        if (!Double.isNaN(above)) {
            return samples.unvisited(above);
        }
        boolean cleared = bounds != null && bounds.left() > 0 && pieces < MOST_PIECES;
        return cleared || climbs++ >= MOST_CLIMBS ? OptionalDouble.empty() : upHump(row);
    }

    /** By bisection with bounds, nearest first; NaN if they show no such x. */
    private double firstAbove(double near, double far, Bounds of) {
        Span span = Span.at(near).hull(Span.at(far));
        if (pieces++ >= MOST_PIECES
                || of.left() <= 0
                || span.width() <= samples.scales().rounding(near)
                || isClear(of.over(span.from(), span.to(), 2))) {
            return Double.NaN;
        }
        double middle = Bisection.cut(near, far, 0.5, samples.scales().length(best.x()));
        if (isClear(of.about(span.from(), span.to(), middle, false))) {
            return Double.NaN;
        }
        Enclosure there = of.over(middle, middle, 0);
        if (there.lo(0) > level || there.domain() == Enclosure.Domain.NOWHERE) {
            return middle;
        }
        double first = firstAbove(near, middle, of);
        return Double.isNaN(first) ? firstAbove(middle, far, of) : first;
    }

    /** A monotone or convex piece is highest at an end, and both ends have been looked at. */
    private boolean isClear(Enclosure piece) {
        boolean defined = piece.domain().compareTo(Enclosure.Domain.DEFINED) >= 0;
        return defined && (piece.hi(0) <= level || piece.sign(1) != 0 || piece.sign(2) > 0);
    }

    /** A golden-section step up the first hump whose top could reach the level, if it is concave. */
    private OptionalDouble upHump(List<Sample> row) {
        for (int i = 1; i < row.size() - 1; i++) {
            Sample top = row.get(i);
            boolean widerAhead = top.distanceTo(row.get(i + 1)) > top.distanceTo(row.get(i - 1));
            Sample far = row.get(widerAhead ? i + 1 : i - 1);
            Sample near = row.get(widerAhead ? i - 1 : i + 1);
            double ratio = top.distanceTo(far) / top.distanceTo(near);
            double gain = Math.max((top.fx() - near.fx()) * ratio, (top.fx() - far.fx()) / ratio);
            boolean hump = top.fx() > row.get(i - 1).fx()
                    && top.fx() - row.get(i + 1).fx() > Tolerances.IN_LINE * (level - best.fx());
            if (hump && top.fx() + gain > level) {
                return samples.unvisited(Abscissas.partWay(top.x(), far.x(), Abscissas.GOLDEN_CUT));
            }
        }
        return OptionalDouble.empty();
    }
}
