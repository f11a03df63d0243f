package dev.bracket.core.proof;

import dev.bracket.core.check.Certificate.Piece;
import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Proof.Obstacle;
import dev.bracket.core.check.Span;
import dev.bracket.core.model.Abscissas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lowest value in a range by interval branch and bound. The piece with the lowest bound is always split next.
 *
 * <p>S. Skelboe, "Computation of rational interval functions", BIT 14 (1974), 87–95.
 */
final class MooreSkelboe {
    private static final int NEWTON_STEPS = 6;

    private final BoundsQueries queries;
    private final Queue<Enclosure> waiting = new PriorityQueue<>(Comparator.comparingDouble(piece -> piece.lo(0)));
    private final List<Piece> cover = new ArrayList<>();
    private double x = Double.NaN;
    private double upper = Double.POSITIVE_INFINITY;

    /** The bounds at single points are too wide to show a gain below this. */
    private double slack;

    MooreSkelboe(Span range, BoundsQueries queries) {
        this.queries = queries;
        long kept = queries.reserve();
        for (Enclosure limit : List.of(offer(range.from(), 0), offer(range.to(), 0))) {
            cover.addAll(limit.isContinuous() ? List.of(new Piece(limit, null)) : List.of());
        }
        consider(range);
        while (!waiting.isEmpty()) {
            Enclosure piece = waiting.remove();
            boolean spent = queries.left() <= kept || waiting.size() + cover.size() > BoundsQueries.MOST_PIECES;
            Obstacle obstacle = !matters(piece) ? null : spent ? Obstacle.BUDGET : obstacle(piece);
            if (obstacle != null || !matters(piece)) {
                cover.add(new Piece(piece, obstacle));
            } else if (!settleConvex(piece)) {
                double middle = queries.split(piece.span(), piece.isContinuous());
                offer(middle, 0);
                consider(new Span(piece.span().from(), middle));
                consider(new Span(middle, piece.span().to()));
            }
        }
        cover.replaceAll(piece -> matters(piece.bound()) ? piece : new Piece(piece.bound(), null));
        cover.sort(
                Comparator.<Piece>comparingDouble(piece -> piece.bound().span().from() + 0.0)
                        .thenComparingDouble(piece -> piece.bound().span().to()));
    }

    /** Where the lowest value was seen; NaN if none was. */
    double x() {
        return x;
    }

    /** By x. The pieces that have an obstacle may go lower than the value at {@link #x}. */
    List<Piece> cover() {
        return cover;
    }

    double bound() {
        double bound = Double.POSITIVE_INFINITY;
        for (Piece piece : cover) {
            Enclosure part = piece.bound();
            bound = part.isLowestAtAnEnd() || part.domain() == Enclosure.Domain.NOWHERE
                    ? bound
                    : Math.min(bound, part.lo(0));
        }
        return bound;
    }

    private boolean matters(Enclosure bound) {
        return !(bound.lo(0) >= upper - slack);
    }

    private @Nullable Obstacle obstacle(Enclosure piece) {
        boolean unbounded = Double.isInfinite(piece.lo(0));
        Obstacle obstacle = unbounded || BoundsQueries.isTiny(piece.span()) ? queries.obstacle(piece, 0) : null;
        return unbounded && obstacle == Obstacle.ROUNDING ? Obstacle.OVERFLOW : obstacle;
    }

    /**
     * Expands a convex piece about the minimum that Newton's method finds. That bound is as tight as thirty more splits
     * would give.
     */
    private boolean settleConvex(Enclosure piece) {
        Span span = piece.span();
        double at = span.middle();
        for (int i = 0; i < NEWTON_STEPS && piece.sign(2) > 0 && Abscissas.isBetween(at, span.from(), span.to()); i++) {
            Enclosure here = offer(at, 2);
            if (here.middle(1) * (here.middle(1) / piece.lo(2)) <= slack) {
                Enclosure tight = queries.bounds().about(span.from(), span.to(), at, false);
                return !matters(tight) && cover.add(new Piece(tight, null));
            }
            at -= here.middle(1) / (2 * here.middle(2));
        }
        return false;
    }

    private Enclosure offer(double candidate, int order) {
        Enclosure here = queries.at(candidate, order);
        if (here.isContinuous() && here.hi(0) < upper && Double.isFinite(here.lo(0))) {
            x = candidate;
            upper = here.hi(0);
            slack = 2 * Math.max(here.width(0), Math.ulp(upper));
        }
        return here;
    }

    private void consider(Span span) {
        Enclosure bound = queries.over(span, 1, plain -> !matters(plain) || plain.sign(1) != 0);
        if (bound.domain() == Enclosure.Domain.NOWHERE || bound.isLowestAtAnEnd()) {
            cover.add(new Piece(bound, null));
        } else {
            waiting.add(bound);
        }
    }
}
