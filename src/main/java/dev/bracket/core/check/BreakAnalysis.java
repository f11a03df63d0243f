package dev.bracket.core.check;

import dev.bracket.core.check.Certificate.Piece;
import dev.bracket.core.check.Proof.Obstacle;
import dev.bracket.core.check.Proof.Stretch;
import java.util.List;
import java.util.function.Predicate;

/** Decides whether a break in a cover may hide a root (order 0) or a minimum (order 1) that has no witness. */
record BreakAnalysis(int order, Span limits, List<Piece> cover, List<Witness> found, Bounds bounds) {
    /** A break is compared with the value so many times its own width away, since its bounds are looser than f is steep. */
    private static final double WIDTHS_AWAY = 16;

    boolean isUndecided(Stretch open) {
        Span span = open.span();
        if (open.reason() != Obstacle.BREAK || span.holds(limits)) {
            return true;
        }
        // Within a few doubles of a listed answer, there is no room for one that could be told from it.
        int next = firstWhere(found, witness -> witness.span().from() >= span.from());
        if (next < found.size() && span.holds(found.get(next).span())) {
            return false;
        }
        return !(order == 0 ? bounds.avoidsZero(span.from(), span.to()) : drainsAway(span));
    }

    /** Whether f falls away from the break on one side, to a value that nothing inside the break is below. */
    private boolean drainsAway(Span span) {
        int before = firstWhere(cover, piece -> piece.bound().span().from() >= span.from()) - 1;
        int after = firstWhere(cover, piece -> piece.bound().span().to() > span.to());
        double lowest = Double.POSITIVE_INFINITY;
        for (Piece inside : cover.subList(before + 1, Math.max(before + 1, after))) {
            lowest = inside.bound().domain() == Enclosure.Domain.NOWHERE
                    ? lowest
                    : Math.min(lowest, inside.bound().lo(0));
        }
        return drainsInto(before, -1, span, lowest) || drainsInto(after, 1, span, lowest);
    }

    private boolean drainsInto(int neighbour, int direction, Span span, double lowest) {
        double edge = direction < 0 ? span.from() : span.to();
        Enclosure beside = neighbour < 0 || neighbour == cover.size()
                ? null
                : cover.get(neighbour).bound();
        if (beside == null || !beside.span().holds(Span.at(edge)) || beside.sign(1) != -direction) {
            return false;
        }
        double x = edge + direction * WIDTHS_AWAY * Math.max(span.width(), Math.ulp(edge));
        return limits.holds(Span.at(x)) && lowest >= Checker.lowestTie(x, 0, bounds);
    }

    /** The index of the first element that passes a test which all later ones pass too. */
    private static <T> int firstWhere(List<T> sorted, Predicate<T> passes) {
        int low = 0;
        for (int high = sorted.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (passes.test(sorted.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
