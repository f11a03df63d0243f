package dev.bracket.core.proof;

import dev.bracket.core.check.Certificate.Piece;
import dev.bracket.core.check.CoverAnalysis;
import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Proof.Stretch;
import dev.bracket.core.check.Span;
import dev.bracket.core.check.Witness;
import dev.bracket.core.model.Starts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches a window with bounds for the root or minimum nearest to the starts. Once it has one, it looks no further out.
 */
final class NearestWitness implements Partition.Interest {
    private final WitnessFinder finder;
    private final Span preferred;
    private final boolean ownSide;
    private final @Nullable Span except;
    private final List<Piece> cover;
    private final CoverAnalysis analysis;
    private Span wanted;
    private boolean broken;

    /** @param ownSide whether to pass neither a break, nor zero if the starts were given on one side of it */
    NearestWitness(Span window, boolean ownSide, @Nullable Span except, WitnessFinder finder) {
        Starts starts = finder.samples().settings().starts();
        double side = ownSide ? starts.side() : 0;
        this.finder = finder;
        this.preferred = starts.preferred();
        this.ownSide = ownSide;
        this.except = except;
        Span range = new Span(
                side > 0 ? Math.max(0, window.from()) : window.from(),
                side < 0 ? Math.min(0, window.to()) : window.to());
        wanted = range;
        cover = Partition.cover(range, finder.order(), finder.queries(), this);
        analysis = new CoverAnalysis(finder.order(), range, cover);
    }

    /** The window of all x that are as near to the starts as the far end of this span is. */
    static Span upTo(Span span, WitnessFinder finder) {
        Span preferred = finder.samples().settings().starts().preferred();
        double reach = Math.max(0, Math.max(preferred.from() - span.from(), span.to() - preferred.to()));
        return finder.about(preferred.from(), reach)
                .hull(finder.about(preferred.to(), reach))
                .hull(span);
    }

    /** Whether a break lies between the starts and this span, or zero does and the starts were given on one side of it. */
    static boolean isBeyond(Span span, WitnessFinder finder) {
        Starts starts = finder.samples().settings().starts();
        Span way = span.hull(Span.at(Math.max(
                starts.preferred().from(),
                Math.min(span.middle(), starts.preferred().to()))));
        return Math.max(starts.side() * span.from(), starts.side() * span.to()) < 0
                || finder.queries().continuity(way).isEmpty();
    }

    List<Piece> cover() {
        return cover;
    }

    List<Stretch> open() {
        return analysis.open();
    }

    /**
     * The nearest one, narrowed unless it can only be the one that is {@code known}. A limit does not count as a new
     * minimum.
     */
    @Nullable
    Witness nearest(@Nullable Witness known) {
        List<Witness> found = new ArrayList<>(analysis.found());
        found.removeIf(each -> each instanceof Witness.Limit || !counts(each.span()));
        if (known != null && found.size() == 1 && found.get(0).span().holds(known.span())) {
            return known;
        }
        found.sort(Comparator.comparingDouble(each -> distance(each.span())));
        Witness nearest = null;
        for (Witness wide : found) {
            if (nearest == null || distance(wide.span()) < distance(nearest.span())) {
                Witness narrow = finder.narrow(
                        wide,
                        finder.samples().settings().tolerance().xtol(),
                        wide.span().width());
                nearest = nearest == null || (narrow != null && distance(narrow.span()) < distance(nearest.span()))
                        ? narrow
                        : nearest;
            }
        }
        return nearest;
    }

    private boolean counts(Span holdingOne) {
        return (except == null || holdingOne.distanceTo(except) > 0)
                && !(ownSide && broken && isBeyond(holdingOne, finder));
    }

    private double distance(Span span) {
        return Math.min(span.distanceTo(preferred), Double.MAX_VALUE);
    }

    @Override
    public double rank(Span span) {
        return span.distanceTo(wanted) > 0 ? Double.POSITIVE_INFINITY : distance(span);
    }

    @Override
    public void found(Piece piece) {
        Enclosure bound = piece.bound();
        Span span = bound.span();
        int order = finder.order();
        broken |= !bound.isContinuous();
        if (ownSide && !bound.isContinuous() && bound.sign(order) == 0) {
            wanted = new Span(
                    span.to() <= preferred.from() ? Math.max(span.to(), wanted.from()) : wanted.from(),
                    span.from() >= preferred.to() ? Math.min(span.from(), wanted.to()) : wanted.to());
        }
        Span nearer = upTo(span, finder);
        if (!nearer.holds(wanted)
                && bound.sign(order) == 0
                && bound.sign(order + 1) != 0
                && finder.across(span) != null
                && counts(span)) {
            wanted = new Span(Math.max(wanted.from(), nearer.from()), Math.min(wanted.to(), nearer.to()));
        }
    }
}
