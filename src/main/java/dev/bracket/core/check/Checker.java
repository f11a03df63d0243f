package dev.bracket.core.check;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.check.Certificate.Entry;
import dev.bracket.core.check.Certificate.Local;
import dev.bracket.core.check.Certificate.Piece;
import dev.bracket.core.check.Proof.Obstacle;
import dev.bracket.core.check.Proof.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides whether the evidence in a certificate proves its claim. Nothing else can make an answer proven. */
public final class Checker {
    /** Two values tie within so many times the rounding of one. */
    private static final double ROUNDINGS = 4;

    private Checker() {}

    public static Proof check(Certificate certificate, Bounds bounds) {
        if (certificate instanceof Certificate.Best best) {
            return best(best, bounds);
        }
        return certificate instanceof Certificate.All all
                ? all(all, bounds)
                : outcome(holds((Local) certificate), List.of(), Double.NaN);
    }

    private static Proof outcome(boolean proven, List<Stretch> open, double bound) {
        Obstacle worst = open.isEmpty() ? Obstacle.ROUNDING : Obstacle.BREAK;
        for (Stretch stretch : open) {
            worst = stretch.reason().compareTo(worst) > 0 ? stretch.reason() : worst;
        }
        return new Proof(proven ? null : worst, open, bound);
    }

    private static boolean holds(Local local) {
        Entry entry = local.entry();
        boolean refinedRoot = local.order() == 0
                && (Double.isFinite(entry.error())
                        || isJustPast(local.bracket(), entry.witness().span()));
        return holds(entry, local.order(), local.limits())
                && (refinedRoot || local.bracket().holds(entry.witness().span()))
                && local.bracket().isContinuousBy(local.continuity());
    }

    private static boolean holds(Entry entry, int order, Span limits) {
        Span span = entry.witness().span();
        boolean misplaced = entry.witness() instanceof Witness.Limit limit
                && limit.x() != (limit.direction() > 0 ? limits.from() : limits.to());
        return entry.witness().isValid(order)
                && !misplaced
                && (limits.holds(span) || (order == 0 && isJustPast(limits, span)))
                && span.reachFrom(entry.x()) <= entry.error();
    }

    /** A root that only the rounding of a limit has put outside counts as at that limit. */
    private static boolean isJustPast(Span limits, Span span) {
        return span.distanceTo(limits) == 0 && span.isWithinDoubles(Span.ROUNDING_OF_LIMIT);
    }

    /** The cover shows spans that each hold exactly one root or minimum. Each must hold the entry of the same rank. */
    private static Proof all(Certificate.All all, Bounds bounds) {
        CoverAnalysis analysis = new CoverAnalysis(all.order(), all.limits(), all.cover());
        List<Witness> found = analysis.found();
        List<Entry> entries = all.entries().stream()
                .filter(entry -> all.limits().holds(entry.witness().span()))
                .toList();
        boolean listed = found.size() == entries.size()
                && all.entries().stream().allMatch(entry -> holds(entry, all.order(), all.limits()))
                && IntStream.range(0, found.size())
                        .allMatch(i -> found.get(i)
                                .span()
                                .holds(entries.get(i).witness().span()));
        List<Stretch> open =
                analysis.open(new BreakAnalysis(all.order(), all.limits(), all.cover(), found, bounds)::isUndecided);
        boolean answered =
                all.answer() == null ? all.order() == 0 && all.entries().isEmpty() : holds(all.answer());
        return outcome(listed && open.isEmpty() && answered, open, Double.NaN);
    }

    /**
     * A monotone or concave piece is lowest at an end, which it shares with the next piece. So only the outermost need
     * their own bound.
     */
    private static Proof best(Certificate.Best best, Bounds bounds) {
        Local answer = best.answer() != null && holds(best.answer()) ? best.answer() : null;
        double threshold = answer == null
                ? Double.NaN
                : lowestTie(answer.entry().witness().span().middle(), best.fatol(), bounds);
        List<Stretch> rivals = new ArrayList<>();
        double reached = best.limits().from();
        boolean bounded = !best.cover().isEmpty();
        for (int i = 0; i < best.cover().size(); i++) {
            Piece piece = best.cover().get(i);
            Enclosure bound = piece.bound();
            bounded &= bound.span().from() == reached;
            reached = bound.span().to();
            boolean inner = i > 0 && i < best.cover().size() - 1;
            if (bound.domain() != Enclosure.Domain.NOWHERE && !(inner && bound.isLowestAtAnEnd())) {
                bounded &= bound.lo(0) >= best.bound();
                if (isRival(piece, answer, threshold)) {
                    rivals.add(new Stretch(bound.span(), requireNonNullElse(piece.obstacle(), Obstacle.ROUNDING)));
                }
            }
        }
        bounded &= reached == best.limits().to();
        return outcome(
                answer != null && bounded && rivals.isEmpty(),
                CoverAnalysis.merged(rivals),
                bounded ? best.bound() : Double.NaN);
    }

    private static boolean isRival(Piece piece, @Nullable Local answer, double threshold) {
        return answer == null
                ? piece.obstacle() != null
                : !(piece.bound().lo(0) >= threshold || isLowestWithin(answer.entry(), piece.bound()));
    }

    /** The lowest value that still ties with f at x. */
    static double lowestTie(double x, double fatol, Bounds bounds) {
        Enclosure plain = bounds.over(x, x, 0);
        Enclosure there = plain.isContinuous() ? plain : bounds.about(x, x, x, true);
        double rounding = Math.max(Math.min(there.width(0), bounds.rounding(x)), Math.ulp(there.hi(0)));
        return there.isContinuous() ? there.hi(0) - Math.max(fatol, ROUNDINGS * rounding) : Double.NaN;
    }

    /**
     * Whether a piece lies within the entry's error, or is convex and adjoins its witness, so that f only rises away from
     * it.
     */
    private static boolean isLowestWithin(Entry entry, Enclosure piece) {
        Witness witness = entry.witness();
        return piece.span().reachFrom(entry.x()) <= entry.error()
                || (piece.isContinuous()
                        && piece.sign(2) > 0
                        && !(witness instanceof Witness.Dip)
                        && piece.span().distanceTo(witness.span()) == 0);
    }
}
