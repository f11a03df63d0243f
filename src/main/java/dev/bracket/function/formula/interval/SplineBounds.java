package dev.bracket.function.formula.interval;

import dev.bracket.function.special.Signature;
import dev.bracket.function.special.Spline;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Bounds on the exact straight lines or natural spline through a table. */
final class SplineBounds {
    /** Every row of a table has the same spline, and bounding its rounding reads all of it. */
    private static final Map<Spline, Double> ROUNDING = Collections.synchronizedMap(new WeakHashMap<>());

    private final Spline spline;

    /** How far a computed second derivative can be from the exact one. */
    private final double slack;

    private SplineBounds(Spline spline, double slack) {
        this.spline = spline;
        this.slack = slack;
    }

    static SplineBounds of(Spline spline) {
        return new SplineBounds(
                spline,
                spline.cubic ? ROUNDING.computeIfAbsent(spline, key -> new SplineBounds(key, 0).largestResidual()) : 0);
    }

    /** The equations are diagonally dominant, so no error exceeds the largest residual over its row's margin. */
    private double largestResidual() {
        double largest = 0;
        for (int i = 1; i < spline.xs.length - 1; i++) {
            Interval both = width(i - 1).plus(width(i));
            Interval left = width(i - 1)
                    .times(bend(i - 1))
                    .plus(both.times(bend(i)).times(2))
                    .plus(width(i).times(bend(i + 1)));
            largest = Math.max(
                    largest,
                    left.minus(secant(i).minus(secant(i - 1)).times(6))
                            .over(both)
                            .abs()
                            .hi());
        }
        return largest;
    }

    Jet at(Jet x, IntConsumer worked) {
        Interval domain = new Interval(spline.xs[0], spline.xs[spline.xs.length - 1]);
        Interval inside = x.value().meet(domain);
        if (x.decoration() == Decoration.NOWHERE || inside.lo() > inside.hi()) {
            return Jet.NOWHERE;
        }
        int first = spline.pieceAt(Math.nextDown(inside.lo()));
        int last = spline.pieceAt(inside.hi());
        boolean defined = inside.equals(x.value())
                && IntStream.rangeClosed(first, last + 1)
                        .allMatch(i -> Double.isFinite(spline.ys[i] + spline.bends[i]));
        Decoration decoration =
                !defined ? Decoration.PARTIAL : spline.cubic || first == last ? Decoration.SMOOTH : Decoration.CORNERED;
        return derivative(0, x, decoration, order -> {
            // Across a knot, a spline's third derivative jumps.
            Interval range =
                    order > 3 ? (first == last ? Interval.ZERO : Interval.WHOLE) : onPiece(first, order, inside);
            for (int i = first + 1; i <= last && order <= 3; i++) {
                worked.accept(Signature.QUICK);
                range = range.hull(onPiece(i, order, inside));
            }
            return range;
        });
    }

    private static Jet derivative(int order, Jet x, Decoration decoration, IntFunction<Interval> ranges) {
        return x.through(ranges.apply(order), decoration, v -> derivative(order + 1, v, Decoration.SMOOTH, ranges));
    }

    /** By Horner's rule, from the piece's left end. */
    private Interval onPiece(int i, int order, Interval x) {
        Interval t = x.meet(new Interval(spline.xs[i], spline.xs[i + 1])).minus(Interval.of(spline.xs[i]));
        Interval[] atStart = {
            Interval.of(spline.ys[i]),
            secant(i).minus(width(i).times(bend(i).times(2).plus(bend(i + 1))).over(Interval.of(6))),
            bend(i),
            bend(i + 1).minus(bend(i)).over(width(i))
        };
        Interval value = atStart[3];
        for (int k = 2; k >= order; k--) {
            value = atStart[k].plus(value.times(t).over(Interval.of(k - order + 1)));
        }
        return value;
    }

    private Interval width(int i) {
        return Interval.of(spline.xs[i + 1]).minus(Interval.of(spline.xs[i]));
    }

    private Interval secant(int i) {
        return Interval.of(spline.ys[i + 1]).minus(Interval.of(spline.ys[i])).over(width(i));
    }

    private Interval bend(int i) {
        return Interval.of(spline.bends[i]).plus(new Interval(-slack, slack));
    }
}
