package dev.bracket.core.proof;

import dev.bracket.core.check.Certificate.Piece;
import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Proof.Obstacle;
import dev.bracket.core.check.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Cuts a range into pieces, on each of which f (order 0) or its slope (order 1) has one sign or is monotone. No piece can
 * starve the others: where both halves need work, the first gets half of the remaining budget, and may get more later.
 */
final class Partition {
    /** Says which pieces still matter, and is told of each one that is settled. */
    interface Interest {
        /** Those with a lower rank come first. An infinite one is left out. */
        double rank(Span span);

        default void found(Piece piece) {}
    }

    /** A half that ranks worse is often not needed at all, so only one part in so many is kept for it. */
    private static final int KEPT_FOR_WORSE_RANK = 16;

    private final BoundsQueries queries;
    private final int order;
    private final Interest interest;
    private final long reserve;
    private final long allowance;
    private final List<Piece> settled = new ArrayList<>();
    private List<Piece> deferred = new ArrayList<>();

    private Partition(BoundsQueries queries, int order, Interest interest) {
        this.queries = queries;
        this.order = order;
        this.interest = interest;
        this.reserve = queries.reserve();
        this.allowance = queries.left() - reserve;
    }

    static List<Piece> cover(Span range, int order, BoundsQueries queries, Interest interest) {
        Partition partition = new Partition(queries, order, interest);
        partition.explore(partition.classify(range), 0);
        while (!partition.deferred.isEmpty() && partition.left() > 0) {
            List<Piece> round = partition.deferred;
            partition.deferred = new ArrayList<>();
            round.sort(Comparator.comparingDouble(
                    piece -> interest.rank(piece.bound().span())));
            for (int i = 0; i < round.size(); i++) {
                partition.explore(
                        round.get(i),
                        Math.max(0, partition.left() - Math.max(1, partition.left() / (round.size() - i))));
            }
        }
        partition.settled.addAll(partition.deferred);
        return partition.withSignsAtEnds();
    }

    /** The remaining budget, or less if the room for pieces is running out faster. */
    private long left() {
        int room = BoundsQueries.MOST_PIECES - settled.size() - deferred.size();
        return Math.min(queries.left() - reserve, allowance * room / BoundsQueries.MOST_PIECES);
    }

    /** Splits an open piece for as long as the budget has more than {@code kept} left. */
    private void explore(Piece piece, long kept) {
        Span span = piece.bound().span();
        if (Double.isInfinite(interest.rank(span))) {
            return;
        }
        if (piece.obstacle() != Obstacle.BUDGET) {
            settled.add(piece);
            interest.found(piece);
        } else if (left() <= kept) {
            deferred.add(piece);
        } else {
            double middle = queries.split(span, piece.bound().isContinuous());
            Piece left = classify(new Span(span.from(), middle));
            Piece right = classify(new Span(middle, span.to()));
            boolean leftFirst = interest.rank(left.bound().span())
                    <= interest.rank(right.bound().span());
            boolean both = left.obstacle() == Obstacle.BUDGET && right.obstacle() == Obstacle.BUDGET;
            int keptShare = interest.rank(left.bound().span())
                            == interest.rank(right.bound().span())
                    ? 2
                    : KEPT_FOR_WORSE_RANK;
            explore(leftFirst ? left : right, both ? kept + Math.max(0, left() - kept) / keptShare : kept);
            explore(leftFirst ? right : left, kept);
        }
    }

    /** A piece that only needs more splitting has the obstacle {@code BUDGET}. */
    private Piece classify(Span span) {
        Predicate<Enclosure> decided = bound ->
                bound.sign(order) != 0 || bound.sign(order + 1) != 0 || bound.domain() == Enclosure.Domain.NOWHERE;
        Enclosure bound = queries.over(span, order + 1, decided);
        if (decided.test(bound)) {
            return new Piece(bound, null);
        }
        Obstacle obstacle = queries.obstacle(bound, order);
        return new Piece(bound, obstacle == null || queries.left() <= 0 ? Obstacle.BUDGET : obstacle);
    }

    /**
     * Sorts the pieces by x. Where neither of two neighbours shows the sign at their common end, it adds a bound at that
     * point.
     */
    private List<Piece> withSignsAtEnds() {
        settled.sort(Comparator.comparingDouble(piece -> piece.bound().span().from()));
        List<Piece> cover = new ArrayList<>();
        for (int i = 0; i < settled.size(); i++) {
            Piece piece = settled.get(i);
            Span span = piece.bound().span();
            boolean needed = piece.obstacle() != Obstacle.BUDGET
                    && piece.bound().isContinuous()
                    && piece.bound().sign(order) == 0;
            if (needed && !tellsSign(cover, cover.size() - 1, span.from())) {
                cover.add(new Piece(queries.at(span.from(), order), null));
            }
            cover.add(piece);
            if (needed && !tellsSign(settled, i + 1, span.to())) {
                cover.add(new Piece(queries.at(span.to(), order), null));
            }
        }
        return cover;
    }

    private boolean tellsSign(List<Piece> pieces, int index, double x) {
        Enclosure bound =
                index < 0 || index == pieces.size() ? null : pieces.get(index).bound();
        return bound != null
                && bound.span().holds(Span.at(x))
                && (bound.sign(order) != 0 || bound.span().width() == 0);
    }
}
