package dev.bracket.core.proof;

import dev.bracket.core.strategy.Limits;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Proof;
import dev.bracket.core.strategy.Proof.Obstacle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The lowest value in a range, by branch and bound: the piece whose bound goes lowest is always split next. */
final class MooreSkelboe {
    /** Keeps the memory of one proof to a few megabytes. */
    private static final int MOST_PIECES = 100_000;

    /** Values that differ by less than so many times the width of their bounds differ only by rounding. */
    private static final double ROUNDINGS = 4;

    private static final int NEWTON_STEPS = 6;

    private record Piece(double from, double to, Enclosure bound) {}

    private final Oracle oracle;
    private final Queue<Piece> waiting = new PriorityQueue<>(
            Comparator.comparingDouble(piece -> piece.bound().lo(0)));
    private final List<Piece> unresolved = new ArrayList<>();
    private final List<Obstacle> obstacles = new ArrayList<>();
    private double x = Double.NaN;
    private double upper = Double.POSITIVE_INFINITY;
    private double slack;

    /** No piece that was dropped goes lower than this. */
    private double floor = Double.POSITIVE_INFINITY;

    /** Spends no more than leaves {@code kept} of the budget. */
    MooreSkelboe(Limits limits, Oracle oracle, long kept) {
        this.oracle = oracle;
        offer(limits.min(), 0);
        offer(limits.max(), 0);
        consider(limits.min(), limits.max());
        while (!waiting.isEmpty() && matters(waiting.element().bound())) {
            Piece piece = waiting.remove();
            Obstacle obstacle = oracle.left() <= kept || waiting.size() + unresolved.size() > MOST_PIECES
                    ? Obstacle.BUDGET
                    : obstacle(piece);
            if (obstacle != null) {
                unresolved.add(piece);
                obstacles.add(obstacle);
            } else if (!settleBowl(piece)) {
                double middle =
                        oracle.split(piece.from(), piece.to(), piece.bound().isContinuous());
                offer(middle, 0);
                consider(piece.from(), middle);
                consider(middle, piece.to());
            }
        }
        floor = waiting.isEmpty()
                ? floor
                : Math.min(floor, waiting.element().bound().lo(0));
    }

    /** Where the lowest value was seen; NaN if none was. */
    double x() {
        return x;
    }

    /** The stretches that may go lower than f does on this span, by more than rounding. Empty if it is the lowest. */
    List<Proof.Stretch> rivalsOf(@Nullable Span best, Limits limits) {
        double bar = upper - slack;
        if (best != null) {
            double reach = ROUNDINGS * Math.ulp(best.middle());
            Enclosure there =
                    oracle.over(limits.clamp(best.from() - reach), limits.clamp(best.to() + reach), 0, plain -> false);
            double rounding = Math.max(slack, ROUNDINGS * there.width(0));
            bar = there.isContinuous() && Double.isFinite(rounding) ? there.lo(0) - rounding : Double.POSITIVE_INFINITY;
        }
        List<Proof.Stretch> rivals = new ArrayList<>();
        for (int i = 0; i < unresolved.size(); i++) {
            Piece piece = unresolved.get(i);
            if (piece.bound().lo(0) < bar) {
                rivals.add(new Proof.Stretch(piece.from(), piece.to(), obstacles.get(i)));
            }
        }
        if (best != null && floor < bar) {
            rivals.add(new Proof.Stretch(best.from(), best.to(), Obstacle.ROUNDING));
        }
        return rivals;
    }

    private boolean matters(Enclosure bound) {
        return !(bound.lo(0) >= upper - slack);
    }

    private @Nullable Obstacle obstacle(Piece piece) {
        boolean unbounded = Double.isInfinite(piece.bound().lo(0));
        Obstacle obstacle = unbounded || Oracle.isTiny(piece.from(), piece.to())
                ? oracle.obstacle(piece.from(), piece.to(), piece.bound(), 0)
                : null;
        return unbounded && obstacle == Obstacle.ROUNDING ? Obstacle.OVERFLOW : obstacle;
    }

    /**
     * A convex piece lies above a parabola drawn from any of its points. From the one that Newton's method finds, that is as
     * tight as thirty more splits.
     */
    private boolean settleBowl(Piece piece) {
        double leastBend = piece.bound().lo(2);
        double at = Line.midpoint(piece.from(), piece.to());
        for (int i = 0; i < NEWTON_STEPS && leastBend > 0 && Line.isBetween(at, piece.from(), piece.to()); i++) {
            Enclosure here = offer(at, 2);
            double slope = Math.max(-here.lo(1), here.hi(1));
            // Twice the parabola's depth, which leaves room for rounding.
            double drop = slope * (slope / leastBend) / 2 + Double.MIN_NORMAL;
            double lowest = Math.nextDown(here.lo(0) - drop);
            if (here.isContinuous() && lowest >= upper - slack) {
                floor = Math.min(floor, lowest);
                return true;
            }
            at -= here.middle(1) / (2 * here.middle(2));
        }
        return false;
    }

    private Enclosure offer(double candidate, int order) {
        Enclosure here = oracle.at(candidate, order);
        if (here.isContinuous() && here.hi(0) < upper && Double.isFinite(here.lo(0))) {
            x = candidate;
            upper = here.hi(0);
            slack = ROUNDINGS * Math.max(here.width(0), Math.ulp(upper));
        }
        return here;
    }

    /** A piece that is monotone or concave is lowest at an end, and those have been offered. */
    private void consider(double from, double to) {
        Enclosure bound = oracle.over(from, to, 1, plain -> !matters(plain) || plain.sign(1) != 0);
        if (bound.domain() == Enclosure.Domain.NOWHERE) {
            return;
        }
        if (matters(bound) && (bound.sign(1) != 0 || bound.sign(2) < 0)) {
            double left = bound.sign(1) < 0
                    ? Double.POSITIVE_INFINITY
                    : oracle.at(from, 0).lo(0);
            double right = bound.sign(1) > 0
                    ? Double.POSITIVE_INFINITY
                    : oracle.at(to, 0).lo(0);
            if (Math.min(left, right) >= upper - slack) {
                floor = Math.min(floor, Math.min(left, right));
                return;
            }
        }
        waiting.add(new Piece(from, to, bound));
    }
}
