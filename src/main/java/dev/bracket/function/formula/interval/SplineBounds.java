package dev.bracket.function.formula.interval;

import dev.bracket.function.special.Spline;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Bounds on the exact straight lines or natural spline through a table. */
final class SplineBounds {
    /** A spline's derivatives above this order are zero on each piece. */
    private static final int DEGREE = 3;

    /** Bounds are kept for runs of at least so many pieces. Shorter ones are read piece by piece. */
    private static final int SHORTEST_KEPT = 64;

    /** Every row of a table has the same spline, and learning about it reads all of it. */
    private static final Map<Spline, Learnt> LEARNT = Collections.synchronizedMap(new WeakHashMap<>());

    private final Spline spline;
    private final Learnt learnt;
    private final IntConsumer worked;

    /**
     * @param slack how far a computed second derivative can be from the exact one
     * @param finite whether all of the table is
     */
    private record Learnt(double slack, boolean finite, Map<Run, Interval> ranges) {}

    /** The derivative of this order on {@code count} pieces from {@code first} on. */
    private record Run(int order, int first, int count) {}

    private SplineBounds(Spline spline, Learnt learnt, IntConsumer worked) {
        this.spline = spline;
        this.learnt = learnt;
        this.worked = worked;
    }

    static SplineBounds of(Spline spline, IntConsumer worked) {
        Learnt learnt = LEARNT.get(spline);
        if (learnt == null) {
            SplineBounds computed = new SplineBounds(spline, new Learnt(0, false, Map.of()), worked);
            learnt = new Learnt(
                    spline.cubic ? computed.largestResidual() : 0,
                    computed.isFinite(0, spline.xs.length - 2),
                    new HashMap<>());
            LEARNT.put(spline, learnt);
        }
        return new SplineBounds(spline, learnt, worked);
    }

    private boolean isFinite(int first, int last) {
        worked.accept((last - first) / ProofBudget.NODES_PER_BOUND);
        return IntStream.rangeClosed(first, last + 1).allMatch(i -> Double.isFinite(spline.ys[i] + spline.bends[i]));
    }

    /** The equations are diagonally dominant, so no error exceeds the largest residual over its row's margin. */
    private double largestResidual() {
        double largest = 0;
        for (int i = 1; i < spline.xs.length - 1; i++) {
            worked.accept(1);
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

    Jet at(Jet x) {
        Interval domain = new Interval(spline.xs[0], spline.xs[spline.xs.length - 1]);
        Interval inside = x.value().meet(domain);
        if (x.decoration() == Decoration.NOWHERE || inside.lo() > inside.hi()) {
            return Jet.NOWHERE;
        }
        int first = spline.pieceAt(Math.nextDown(inside.lo()));
        int last = spline.pieceAt(inside.hi());
        boolean defined = inside.equals(x.value()) && (learnt.finite() || isFinite(first, last));
        Decoration decoration =
                !defined ? Decoration.PARTIAL : spline.cubic || first == last ? Decoration.SMOOTH : Decoration.CORNERED;
        return derivative(0, x, decoration, order -> {
            // Across a knot, a spline's third derivative jumps.
            if (order > DEGREE) {
                return first == last ? Interval.ZERO : Interval.WHOLE;
            }
            Interval range = onPiece(first, order, inside);
            for (int i = first + 1, count; i < last; i += count) {
                count = Math.min(Integer.lowestOneBit(i), Integer.highestOneBit(last - i));
                range = range.hull(on(new Run(order, i, count)));
            }
            return first == last ? range : range.hull(onPiece(last, order, inside));
        });
    }

    /** A run is a power of two long and begins at a multiple of that, so any stretch is made of a few that are kept. */
    private Interval on(Run run) {
        if (run.count() == 1) {
            worked.accept(2);
            return onPiece(run.first(), run.order(), Interval.WHOLE);
        }
        Interval range = run.count() < SHORTEST_KEPT ? null : learnt.ranges().get(run);
        if (range == null) {
            int half = run.count() / 2;
            range = on(new Run(run.order(), run.first(), half))
                    .hull(on(new Run(run.order(), run.first() + half, half)));
            if (run.count() >= SHORTEST_KEPT) {
                learnt.ranges().put(run, range);
            }
        }
        return range;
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
        return Interval.of(spline.bends[i]).plus(new Interval(-learnt.slack(), learnt.slack()));
    }
}
