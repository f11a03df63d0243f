package dev.bracket.core.check;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.check.Certificate.Piece;
import dev.bracket.core.check.Proof.Obstacle;
import dev.bracket.core.check.Proof.Stretch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the roots (order 0) or minima (order 1) that a cover of a range shows, and lists the stretches that it leaves
 * open. Let g be f for roots, and its slope for minima. Between two pieces on which g has a fixed sign, a run of pieces
 * on which g is monotone holds at most one zero of g. A piece may be a single point.
 */
public final class CoverAnalysis {
    /** A break is at most so many doubles wide, including those beside it where the bounds are still loose. */
    private static final int WIDEST_BREAK = 64;

    /** More would be of no use to a reader, so beyond these the nearest are merged. */
    private static final int MOST_STRETCHES = 100;

    private final int order;
    private final List<Witness> found = new ArrayList<>();
    private final List<Stretch> open = new ArrayList<>();
    private final List<Enclosure> run = new ArrayList<>();
    private @Nullable Enclosure before;

    public CoverAnalysis(int order, Span range, List<Piece> cover) {
        this.order = order;
        double reached = range.from();
        addLimit(reached, 1, cover);
        for (Piece piece : cover) {
            skip(reached, piece.bound().span().from());
            reached = piece.bound().span().to();
            take(piece);
        }
        skip(reached, range.to());
        close(null);
        addLimit(range.to(), -1, cover);
    }

    /** The witnesses, by x. Outside the open stretches, each one's span holds exactly one root or minimum. */
    public List<Witness> found() {
        return found;
    }

    public List<Stretch> open() {
        return merged(open);
    }

    /** Those that pass the test, which sees each one before any are merged for being too many. */
    List<Stretch> open(Predicate<Stretch> undecided) {
        return merged(joined(open, false, 0).stream().filter(undecided).toList());
    }

    private void skip(double from, double to) {
        if (from != to) {
            close(null);
            open.add(new Stretch(Span.at(from).hull(Span.at(to)), Obstacle.BUDGET));
        }
    }

    private void take(Piece piece) {
        Enclosure bound = piece.bound();
        Obstacle obstacle = requireNonNullElse(piece.obstacle(), Obstacle.ROUNDING);
        if (bound.domain() == Enclosure.Domain.NOWHERE) {
            close(null);
        } else if (bound.sign(order) != 0) {
            close(bound);
        } else if (bound.isContinuous() && obstacle.compareTo(Obstacle.ROUNDING) <= 0) {
            run.add(bound);
        } else {
            close(null);
            open.add(new Stretch(bound.span(), obstacle));
        }
    }

    /**
     * Tests whether a limit is a minimum. At that end the cover has either a point and then a stretch, or only a stretch.
     */
    private void addLimit(double x, int inward, List<Piece> cover) {
        int outermost = inward > 0 ? 0 : cover.size() - 1;
        if (order == 1 && !cover.isEmpty()) {
            Enclosure there = cover.get(outermost).bound();
            Enclosure beside = there.span().width() > 0 || cover.size() == 1
                    ? there
                    : cover.get(outermost + inward).bound();
            Witness limit = new Witness.Limit(x, inward, there, beside);
            boolean falls = there.sign(1) == -inward || (there.isZero(1) && beside.sign(2) < 0);
            if (limit.isValid(1)) {
                found.add(limit);
            } else if (there.isContinuous() && !falls) {
                open.add(new Stretch(limit.span(), Obstacle.ROUNDING));
            }
        }
    }

    private void close(@Nullable Enclosure after) {
        if (!run.isEmpty()) {
            judge(before == null ? run.get(0) : before, after == null ? run.get(run.size() - 1) : after);
            run.clear();
        }
        before = after;
    }

    private void judge(Enclosure left, Enclosure right) {
        Span span = run.get(0).span().hull(run.get(run.size() - 1).span());
        boolean few = span.isWithinDoubles(WIDEST_BREAK);
        int trend = goes(1, few) ? 1 : goes(-1, few) ? -1 : 0;
        Enclosure zero = left.isZero(order) ? left : right.isZero(order) ? right : null;
        Witness crossing = zero == null
                ? new Witness.Bolzano(left, right, List.copyOf(run))
                : new Witness.Bolzano(zero, zero, List.of(zero));
        if (crossing.isValid(order) && (zero == null || (order == 0 && trend != 0))) {
            found.add(crossing);
        }
        if (!isCounted(left, right, trend) && !isInflection(left, right)) {
            open.add(new Stretch(span, few && !isSmooth() ? Obstacle.BREAK : Obstacle.ROUNDING));
        }
    }

    /** Whether the run is monotone, and the signs at its ends tell if it holds a zero. */
    private boolean isCounted(Enclosure left, Enclosure right, int trend) {
        return trend != 0
                && (left.isZero(order)
                        || right.isZero(order)
                        || left.sign(order) == trend
                        || right.sign(order) == -trend
                        || left.sign(order) * right.sign(order) != 0);
    }

    /** A smooth f whose slope only touches zero, as that of x³ does, has no minimum there. */
    private boolean isInflection(Enclosure left, Enclosure right) {
        return order == 1
                && isSmooth()
                && left.sign(1) * right.sign(1) > 0
                && run.stream().allMatch(piece -> piece.isWeakly(1, left.sign(1)));
    }

    private boolean isSmooth() {
        return run.stream().allMatch(piece -> Double.isFinite(piece.width(order + 1)));
    }

    /** Whether the run is monotone in that direction. Over a few doubles its slope may reach zero, as at a triple root. */
    private boolean goes(int way, boolean few) {
        int next = order + 1;
        return run.stream().anyMatch(piece -> piece.span().width() > 0)
                && run.stream()
                        .allMatch(piece -> piece.span().width() == 0
                                || piece.sign(next) == way
                                || (few && piece.isWeakly(next, way)));
    }

    /**
     * Joins stretches that meet, and then the nearest ones until there are few enough. A break that grows wide becomes
     * rounding.
     */
    static List<Stretch> merged(List<Stretch> byX) {
        double[] gaps = IntStream.range(1, byX.size())
                .mapToDouble(i -> byX.get(i).span().distanceTo(byX.get(i - 1).span()))
                .sorted()
                .toArray();
        boolean crowded = gaps.length >= MOST_STRETCHES;
        return joined(byX, crowded, crowded ? gaps[gaps.length - MOST_STRETCHES] : 0);
    }

    private static List<Stretch> joined(List<Stretch> byX, boolean crowded, double widestGap) {
        List<Stretch> merged = new ArrayList<>();
        for (Stretch next : byX) {
            Stretch last = merged.isEmpty() ? next : merged.get(merged.size() - 1);
            Span both = last.span().hull(next.span());
            List<Obstacle> reasons = List.of(last.reason(), next.reason());
            boolean meet = last.span().distanceTo(next.span()) <= widestGap;
            boolean oneBreak = reasons.contains(Obstacle.BREAK) && both.isWithinDoubles(WIDEST_BREAK);
            if (!merged.isEmpty() && meet && (oneBreak || crowded || last.reason() == next.reason())) {
                merged.set(merged.size() - 1, stretch(both, oneBreak ? Obstacle.BREAK : Collections.max(reasons)));
            } else {
                merged.add(stretch(next.span(), next.reason()));
            }
        }
        return merged;
    }

    private static Stretch stretch(Span span, Obstacle reason) {
        return new Stretch(
                span, reason == Obstacle.BREAK && !span.isWithinDoubles(WIDEST_BREAK) ? Obstacle.ROUNDING : reason);
    }
}
