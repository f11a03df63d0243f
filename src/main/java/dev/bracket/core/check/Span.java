package dev.bracket.core.check;

import java.util.List;

/** The real numbers from one x to another, both included. */
public record Span(double from, double to) {
    /**
     * Beside zero, arithmetic under- or overflows long before the doubles run out. So this width counts as one double
     * there.
     */
    public static final double NARROWEST = 1e-290;

    /** A limit such as 3π is up to so many doubles from the number that was meant. A root within that counts as at the limit. */
    public static final int ROUNDING_OF_LIMIT = 2;

    public static Span at(double x) {
        return new Span(x, x);
    }

    public double middle() {
        return from == to ? from : from / 2 + to / 2;
    }

    public double width() {
        return to - from;
    }

    public boolean holds(Span other) {
        return from <= other.from && other.to <= to;
    }

    public Span hull(Span other) {
        return new Span(Math.min(from, other.from), Math.max(to, other.to));
    }

    /** The distance from x within which all of it lies, rounded up. */
    public double reachFrom(double x) {
        double reach = Math.max(x - from, to - x);
        return x - reach > from || x + reach < to ? Math.nextUp(reach) : reach;
    }

    /** 0 if they meet. */
    public double distanceTo(Span other) {
        return Math.max(0, Math.max(from - other.to, other.from - to));
    }

    public boolean isWithinDoubles(int count) {
        return width() <= count * Math.max(NARROWEST, Math.ulp(Math.max(Math.abs(from), Math.abs(to))));
    }

    /** Whether these bounds, in order, cover the span without a gap and show f to be continuous on each part. */
    public boolean isContinuousBy(List<Enclosure> chain) {
        double reached = from;
        for (Enclosure link : chain) {
            if (!link.isContinuous() || link.span().from() > reached) {
                return false;
            }
            reached = Math.max(reached, link.span().to());
            if (link.span().to() >= to) {
                return true;
            }
        }
        return false;
    }
}
