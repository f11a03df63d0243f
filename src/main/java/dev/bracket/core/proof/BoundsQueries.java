package dev.bracket.core.proof;

import dev.bracket.core.check.Bounds;
import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Enclosure.Domain;
import dev.bracket.core.check.Proof.Obstacle;
import dev.bracket.core.check.Proof.Stretch;
import dev.bracket.core.check.Span;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Scales;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks {@link Bounds} for the cheapest enclosure that decides a question, and chooses where to split a stretch. */
record BoundsQueries(Bounds bounds, Scales scales) {
    /** A stretch of so many doubles is not split. */
    private static final int FEW = 8;

    /** Keeps the memory of one proof to some ten megabytes. */
    static final int MOST_PIECES = 100_000;

    /** Powers of ten are exact up to this one. */
    private static final int MOST_DECIMALS = 22;

    long left() {
        return bounds.left();
    }

    /** The part of the budget that a search through a range leaves over, for narrowing what it has found. */
    long reserve() {
        return bounds.left() / 3;
    }

    Enclosure at(double x, int order) {
        Enclosure plain = bounds.over(x, x, order);
        return plain.domain() == Domain.PARTIAL ? bounds.about(x, x, x, true) : plain;
    }

    /**
     * Plain bounds if they are {@code enough}, and else those of a Taylor expansion. A hole is looked for at the roundest
     * number.
     */
    Enclosure over(Span span, int order, Predicate<Enclosure> enough) {
        Enclosure plain = bounds.over(span.from(), span.to(), order);
        if (plain.domain() == Domain.NOWHERE || plain.domain() == Domain.DEFINED || enough.test(plain) || left() <= 0) {
            return plain;
        }
        boolean hole = !plain.isContinuous();
        return bounds.about(span.from(), span.to(), hole ? roundest(span) : span.middle(), hole);
    }

    /** Bounds that show f continuous all over; none if that cannot be shown. */
    List<Enclosure> continuity(Span span) {
        Enclosure whole = over(span, 0, Enclosure::isContinuous);
        if (whole.isContinuous() || whole.domain() == Domain.NOWHERE || isTiny(span) || left() <= 0) {
            return whole.isContinuous() ? List.of(whole) : List.of();
        }
        double middle = split(span, false);
        List<Enclosure> left = at(middle, 0).isContinuous() ? continuity(new Span(span.from(), middle)) : List.of();
        List<Enclosure> right = left.isEmpty() ? left : continuity(new Span(middle, span.to()));
        return right.isEmpty()
                ? right
                : Stream.concat(left.stream(), right.stream()).toList();
    }

    static boolean isTiny(Span span) {
        return span.isWithinDoubles(FEW);
    }

    boolean mayFallForEver(Stretch open) {
        return open.reason() == Obstacle.BREAK
                && Double.isInfinite(over(open.span(), 0, any -> false).lo(0));
    }

    /**
     * Splits at zero if that is inside, and by exponent across decades. Where f may have a break, it splits at a round
     * number, since breaks often lie there. Otherwise it splits a little off centre.
     */
    double split(Span span, boolean continuous) {
        double from = span.from();
        double to = span.to();
        if (from < 0 && to > 0) {
            return 0;
        }
        double unit = Math.min(1, scales.length(1));
        double inner = Math.min(Math.abs(from), Math.abs(to));
        double outer = Math.max(Math.abs(from), Math.abs(to));
        if (Scales.isOtherScale(outer, inner)
                && (inner > 0 || Scales.isOtherScale(Math.max(outer / unit, unit / outer), 1))) {
            double towardsZero = outer > unit
                    ? Abscissas.geometricMean(unit, outer)
                    : Math.max(outer * (outer / unit), Span.NARROWEST);
            return Math.copySign(inner > 0 ? Abscissas.geometricMean(inner, outer) : towardsZero, from + to);
        }
        double round = continuous
                ? from
                : roundest(new Span(Abscissas.partWay(from, to, 1.0 / 8), Abscissas.partWay(from, to, 7.0 / 8)));
        return Abscissas.isBetween(round, from, to) ? round : Abscissas.partWay(from, to, Abscissas.OFF_CENTRE);
    }

    /**
     * Why splitting a piece would not help, since the bounds at its single points are no better than its own; null if it
     * would.
     */
    @Nullable
    Obstacle obstacle(Enclosure whole, int order) {
        double from = whole.span().from();
        double to = whole.span().to();
        if (isTiny(whole.span())) {
            return whole.isContinuous() ? Obstacle.ROUNDING : Obstacle.BREAK;
        }
        double widest = 0;
        for (double x : new double[] {Abscissas.partWay(from, to, Abscissas.GOLDEN_CUT), from, to}) {
            Enclosure here = at(x, order);
            if (here.domain() == Domain.NOWHERE || (here.domain() != Domain.PARTIAL && here.sign(order) != 0)) {
                return null;
            }
            widest = Math.max(widest, here.isContinuous() ? here.width(order) : Double.POSITIVE_INFINITY);
        }
        if (Double.isInfinite(widest)) {
            boolean manyDecades = (from <= 0 && to >= 0)
                    || Scales.isOtherScale(Math.abs(Math.getExponent(from) - Math.getExponent(to)), 1);
            return manyDecades ? null : Obstacle.OVERFLOW;
        }
        return Scales.isOtherScale(whole.width(order), widest) ? null : Obstacle.ROUNDING;
    }

    /** The number in the span that has the fewest decimal digits. */
    static double roundest(Span span) {
        if (span.holds(Span.at(0))) {
            return 0;
        }
        double middle = span.middle();
        int first = (int) Math.max(-MOST_DECIMALS, -Math.ceil(Math.log10(Math.abs(middle))));
        for (int decimals = first; decimals <= MOST_DECIMALS; decimals++) {
            double power = Math.pow(10, Math.abs(decimals));
            double round = decimals < 0 ? Math.rint(middle / power) * power : Math.rint(middle * power) / power;
            if (span.holds(Span.at(round))) {
                return round;
            }
        }
        return Math.max(span.from(), Math.min(middle, span.to()));
    }
}
