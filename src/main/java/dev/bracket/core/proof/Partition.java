package dev.bracket.core.proof;

import dev.bracket.core.strategy.Proof.Obstacle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a range into pieces, on each of which f (order 0) or its slope (order 1) has one sign or goes one way. No piece
 * can starve the rest: where both halves need work, the first gets half of what is left, and may have more later.
 */
final class Partition {
    /** Keeps the memory of one proof to a few megabytes. */
    private static final int MOST_PIECES = 100_000;

    /**
     * @param sign that it has all over, or 0
     * @param trend +1 if it rises all over, -1 if it falls, or 0
     * @param obstacle why neither is known; null if one is, or if f is defined nowhere on it
     */
    record Piece(
            double from,
            double to,
            int sign,
            int trend,
            boolean continuous,
            @Nullable Obstacle obstacle) {}

    /** Says which pieces still matter, and hears of those that are settled. */
    interface Interest {
        /** Those with a lower rank come first. An infinite one is left out. */
        double rank(double from, double to);

        default void found(Piece piece) {}
    }

    private final Oracle oracle;
    private final int order;
    private final Interest interest;
    private final long reserve;
    private final long allowance;
    private final List<Piece> settled = new ArrayList<>();
    private List<Piece> deferred = new ArrayList<>();

    private Partition(Oracle oracle, int order, Interest interest) {
        this.oracle = oracle;
        this.order = order;
        this.interest = interest;
        this.reserve = oracle.reserve();
        this.allowance = oracle.left() - reserve;
    }

    /** The pieces by x. */
    static List<Piece> of(double from, double to, int order, Oracle oracle, Interest interest) {
        Partition partition = new Partition(oracle, order, interest);
        partition.explore(partition.classify(from, to), 0);
        while (!partition.deferred.isEmpty() && partition.left() > 0) {
            List<Piece> round = partition.deferred;
            partition.deferred = new ArrayList<>();
            round.sort(Comparator.comparingDouble(piece -> interest.rank(piece.from(), piece.to())));
            for (int i = 0; i < round.size(); i++) {
                partition.explore(
                        round.get(i),
                        Math.max(0, partition.left() - Math.max(1, partition.left() / (round.size() - i))));
            }
        }
        partition.settled.addAll(partition.deferred);
        partition.settled.sort(Comparator.comparingDouble(Piece::from));
        return partition.settled;
    }

    /** Of the budget, or the same share of the room for pieces if that is less. */
    private long left() {
        int room = MOST_PIECES - settled.size() - deferred.size();
        return Math.min(oracle.left() - reserve, allowance * room / MOST_PIECES);
    }

    /** Splits an open piece for as long as the budget has more than {@code kept} left. */
    private void explore(@Nullable Piece open, long kept) {
        if (open == null || Double.isInfinite(interest.rank(open.from(), open.to()))) {
            return;
        }
        if (left() <= kept) {
            deferred.add(open);
            return;
        }
        double middle = oracle.split(open.from(), open.to(), open.continuous());
        Piece left = classify(open.from(), middle);
        Piece right = classify(middle, open.to());
        boolean leftFirst = interest.rank(open.from(), middle) <= interest.rank(middle, open.to());
        explore(leftFirst ? left : right, left == null || right == null ? kept : kept + Math.max(0, left() - kept) / 2);
        explore(leftFirst ? right : left, kept);
    }

    /** Settles a piece, or gives it back as open. */
    private @Nullable Piece classify(double from, double to) {
        if (Double.isInfinite(interest.rank(from, to))) {
            return null;
        }
        Enclosure bound =
                oracle.over(from, to, order + 1, plain -> plain.sign(order) != 0 || plain.sign(order + 1) != 0);
        boolean nowhere = bound.domain() == Enclosure.Domain.NOWHERE;
        int sign = nowhere ? 0 : bound.sign(order);
        int trend = sign == 0 ? bound.sign(order + 1) : 0;
        boolean decided = nowhere || sign != 0 || trend != 0;
        Obstacle obstacle = decided ? null : oracle.obstacle(from, to, bound, order);
        if (!decided && (obstacle == null || oracle.left() <= 0)) {
            return new Piece(from, to, 0, 0, bound.isContinuous(), Obstacle.BUDGET);
        }
        Piece piece = new Piece(from, to, sign, trend, bound.isContinuous(), obstacle);
        settled.add(piece);
        interest.found(piece);
        return null;
    }
}
