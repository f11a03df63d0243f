package dev.bracket.core.proof;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.proof.Partition.Piece;
import dev.bracket.core.strategy.Limits;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Proof;
import dev.bracket.core.strategy.Proof.Obstacle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The roots, or the minima, that a {@link Partition} shows, and the stretches that it leaves open. Pieces are joined
 * across any end whose sign cannot be told, so that a zero there is neither lost nor counted twice.
 */
final class Zeros {
    /** More would be of no use to a reader, so beyond these the nearest are merged. */
    private static final int MOST_STRETCHES = 100;

    private final Oracle oracle;
    private final int order;
    private final Limits limits;
    private final List<Span> found = new ArrayList<>();
    private final List<Proof.Stretch> open = new ArrayList<>();

    static Zeros in(double from, double to, int order, Oracle oracle, Limits limits, Partition.Interest interest) {
        return new Zeros(Partition.of(from, to, order, oracle, interest), order, oracle, limits);
    }

    private Zeros(List<Piece> pieces, int order, Oracle oracle, Limits limits) {
        this.oracle = oracle;
        this.order = order;
        this.limits = limits;
        int first = 0;
        int before = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            Piece next = i + 1 < pieces.size() && pieces.get(i + 1).from() == piece.to() ? pieces.get(i + 1) : null;
            if (first == i && (i == 0 || pieces.get(i - 1).to() != piece.from())) {
                before = signAt(piece.from(), piece, null);
            }
            int after = signAt(piece.to(), piece, next);
            if (after != 0 || next == null || !canJoin(piece) || !canJoin(next)) {
                judge(pieces.subList(first, i + 1), before, after);
                first = i + 1;
                before = after;
            }
        }
    }

    /** Each holds a root or a minimum, by x. One at a limit is a single point. */
    List<Span> found() {
        return found;
    }

    List<Proof.Stretch> open() {
        return open;
    }

    /** Joins neighbours, and then those that are nearest until there are few enough. A break stays as narrow as it is. */
    static List<Proof.Stretch> merged(List<Proof.Stretch> stretches) {
        List<Proof.Stretch> sorted = stretches.stream()
                .sorted(Comparator.comparingDouble(Proof.Stretch::from))
                .toList();
        double[] gaps = IntStream.range(1, sorted.size())
                .mapToDouble(i -> sorted.get(i).from() - sorted.get(i - 1).to())
                .sorted()
                .toArray();
        boolean crowded = gaps.length >= MOST_STRETCHES;
        double widestJoined = crowded ? Math.max(0, gaps[gaps.length - MOST_STRETCHES]) : 0;
        Deque<Proof.Stretch> merged = new ArrayDeque<>();
        for (Proof.Stretch next : sorted) {
            Proof.Stretch last = merged.peekLast();
            if (last != null && isOneBreak(last, next)) {
                merged.add(new Proof.Stretch(merged.removeLast().from(), next.to(), Obstacle.BREAK));
            } else if (last == null
                    || next.from() - last.to() > widestJoined
                    || (!crowded && last.reason() != next.reason())) {
                merged.add(next);
            } else {
                Obstacle worse = Collections.max(List.of(last.reason(), next.reason()));
                boolean widened = worse == Obstacle.BREAK && next.from() > last.to();
                merged.add(new Proof.Stretch(merged.removeLast().from(), next.to(), widened ? Obstacle.BUDGET : worse));
            }
        }
        return List.copyOf(merged);
    }

    /** The few doubles beside a break, where bounds have not yet recovered from it, belong to it. */
    private static boolean isOneBreak(Proof.Stretch left, Proof.Stretch right) {
        return (left.reason() == Obstacle.BREAK || right.reason() == Obstacle.BREAK)
                && left.to() == right.from()
                && Oracle.isTiny(left.from(), left.from() + (right.to() - left.from()) / 8);
    }

    private static boolean canJoin(Piece piece) {
        return piece.continuous()
                && piece.sign() == 0
                && piece.obstacle() != Obstacle.BUDGET
                && piece.obstacle() != Obstacle.OVERFLOW;
    }

    private int signAt(double x, Piece piece, @Nullable Piece next) {
        int known = piece.sign() != 0 || next == null ? piece.sign() : next.sign();
        return known == 0 && (canJoin(piece) || (next != null && canJoin(next))) ? oracle.sign(x, order) : known;
    }

    /** The signs are those at the two ends of a run of pieces. */
    private void judge(List<Piece> run, int before, int after) {
        Piece first = run.get(0);
        double from = first.from();
        double to = run.get(run.size() - 1).to();
        if (order == 1 && first.continuous()) {
            addLimits(from, to, before, after);
        }
        if (first.trend() != 0 && run.stream().allMatch(piece -> piece.trend() == first.trend())) {
            judgeMonotone(from, to, first.trend(), before, after);
        } else if (first.trend() != 0 || first.obstacle() != null) {
            judgeOpen(first, new Span(from, to, before), after);
        }
    }

    private void addLimits(double from, double to, int before, int after) {
        if (from == limits.min() && before > 0) {
            found.add(Span.at(from));
        }
        if (to == limits.max() && after < 0) {
            found.add(Span.at(to));
        }
    }

    private void judgeMonotone(double from, double to, int trend, int before, int after) {
        if (before == trend || after == -trend) {
            return;
        }
        boolean wanted = order == 0 || trend > 0;
        double end = before == 0 ? from : to;
        if (before != 0 && after != 0) {
            found.addAll(wanted ? List.of(new Span(from, to, before)) : List.of());
        } else if (limits.isLimit(end) && oracle.at(end, order).isZero(order)) {
            found.addAll(wanted ? List.of(Span.at(end)) : List.of());
        } else {
            open.add(new Proof.Stretch(from, to, oracle.left() > 0 ? Obstacle.ROUNDING : Obstacle.BUDGET));
        }
    }

    /** A change of sign holds a zero even here. Unless that is within a few doubles, as at a corner, there may be more. */
    private void judgeOpen(Piece first, Span span, int after) {
        boolean crosses = canJoin(first) && span.signBefore() * after < 0 && (order == 0 || after > 0);
        boolean tiny = Oracle.isTiny(0, (span.to() - span.from()) / 4)
                || Oracle.isTiny(span.from(), Line.partWay(span.from(), span.to(), 0.25));
        if (crosses) {
            found.add(span);
        }
        if (!crosses || !tiny) {
            Obstacle reason = canJoin(first) ? Obstacle.ROUNDING : requireNonNull(first.obstacle());
            open.add(new Proof.Stretch(
                    span.from(), span.to(), tiny && order == 1 && canJoin(first) ? Obstacle.BREAK : reason));
        }
    }
}
