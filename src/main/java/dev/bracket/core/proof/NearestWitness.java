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

/** One look at the roots or minima in a window, nearest to the starts first, and none further than one that was found. */
final class NearestWitness implements Partition.Interest {
    private final WitnessFinder locator;
    private final Span home;
    private final boolean ownSide;
    private final @Nullable Span except;
    private final List<Piece> cover;
    private final CoverAnalysis zeros;
    private Span wanted;
    private boolean broken;

    /** @param ownSide whether to pass neither a break, nor zero if the starts were given on one side of it */
    NearestWitness(Span window, boolean ownSide, @Nullable Span except, WitnessFinder locator) {
        Starts starts = locator.samples().plan().starts();
        double side = ownSide ? starts.side() : 0;
        this.locator = locator;
        this.home = starts.home();
        this.ownSide = ownSide;
        this.except = except;
        Span range = new Span(
                side > 0 ? Math.max(0, window.from()) : window.from(),
                side < 0 ? Math.min(0, window.to()) : window.to());
        wanted = range;
        cover = Partition.cover(range, locator.order(), locator.oracle(), this);
        zeros = new CoverAnalysis(locator.order(), range, cover);
    }

    /** All that is as near to the starts as the far end of a span. */
    static Span upTo(Span span, WitnessFinder locator) {
        Span home = locator.samples().plan().starts().home();
        double reach = Math.max(0, Math.max(home.from() - span.from(), span.to() - home.to()));
        return locator.about(home.from(), reach)
                .hull(locator.about(home.to(), reach))
                .hull(span);
    }

    /** Whether a break lies between the starts and this span, or zero does and the starts were given on one side of it. */
    static boolean isBeyond(Span span, WitnessFinder locator) {
        Starts starts = locator.samples().plan().starts();
        Span way = span.hull(Span.at(Math.max(
                starts.home().from(), Math.min(span.middle(), starts.home().to()))));
        return Math.min(starts.side() * span.from(), starts.side() * span.to()) < 0
                || locator.oracle().continuity(way).isEmpty();
    }

    List<Piece> cover() {
        return cover;
    }

    List<Stretch> open() {
        return zeros.open();
    }

    /** Narrowed, unless it can only be the one that is {@code known}. A limit is no new minimum. */
    @Nullable
    Witness nearest(@Nullable Witness known) {
        List<Witness> found = new ArrayList<>(zeros.found());
        found.removeIf(each -> each instanceof Witness.Limit || !counts(each.span()));
        if (known != null && found.size() == 1 && found.get(0).span().holds(known.span())) {
            return known;
        }
        found.sort(Comparator.comparingDouble(each -> distance(each.span())));
        Witness nearest = null;
        for (Witness wide : found) {
            if (nearest == null || distance(wide.span()) < distance(nearest.span())) {
                Witness narrow = locator.narrow(
                        wide,
                        locator.samples().plan().tolerance().xtol(),
                        wide.span().width());
                nearest = nearest == null || distance(narrow.span()) < distance(nearest.span()) ? narrow : nearest;
            }
        }
        return nearest;
    }

    private boolean counts(Span holdingOne) {
        return (except == null || holdingOne.distanceTo(except) > 0)
                && !(ownSide && broken && isBeyond(holdingOne, locator));
    }

    private double distance(Span span) {
        return Math.min(span.distanceTo(home), Double.MAX_VALUE);
    }

    @Override
    public double rank(Span span) {
        return span.distanceTo(wanted) > 0 ? Double.POSITIVE_INFINITY : distance(span);
    }

    @Override
    public void found(Piece piece) {
        Enclosure bound = piece.bound();
        Span span = bound.span();
        int order = locator.order();
        broken |= !bound.isContinuous();
        if (ownSide && !bound.isContinuous() && bound.sign(order) == 0) {
            wanted = new Span(
                    span.to() <= home.from() ? Math.max(span.to(), wanted.from()) : wanted.from(),
                    span.from() >= home.to() ? Math.min(span.from(), wanted.to()) : wanted.to());
        }
        Span nearer = upTo(span, locator);
        if (!nearer.holds(wanted)
                && bound.sign(order) == 0
                && bound.sign(order + 1) != 0
                && locator.across(span) != null
                && counts(span)) {
            wanted = new Span(Math.max(wanted.from(), nearer.from()), Math.min(wanted.to(), nearer.to()));
        }
    }
}
