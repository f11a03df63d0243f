package dev.bracket.core.check;

/** Bounds on f over a closed stretch. Order 0 is f, order 1 is its slope, and order 2 is half its second derivative. */
public final class Enclosure {
    /** From worst to best. */
    public enum Domain {
        NOWHERE,
        /** f may not be defined everywhere. Its bounds hold where it is. */
        PARTIAL,
        DEFINED,
        CONTINUOUS
    }

    private final Span span;
    private final double[] ends;
    private final Domain domain;
    private final boolean zeroFree;

    /**
     * For {@link Bounds} alone to call.
     *
     * @param ends the lower and upper bound of each order in turn. Higher orders have no bound
     * @param zeroFree whether f is known not to be zero, even if a bound on it has underflowed
     */
    public Enclosure(Span span, double[] ends, Domain domain, boolean zeroFree) {
        this.span = span;
        this.ends = ends;
        this.domain = domain;
        this.zeroFree = zeroFree;
    }

    public Span span() {
        return span;
    }

    public Domain domain() {
        return domain;
    }

    public boolean isContinuous() {
        return domain == Domain.CONTINUOUS;
    }

    public double lo(int order) {
        return 2 * order < ends.length ? ends[2 * order] : Double.NEGATIVE_INFINITY;
    }

    public double hi(int order) {
        return 2 * order < ends.length ? ends[2 * order + 1] : Double.POSITIVE_INFINITY;
    }

    /** The sign of that order if it is the same on the whole stretch, and else 0. */
    public int sign(int order) {
        boolean strict = zeroFree && order == 0;
        return lo(order) > 0 || (strict && lo(0) == 0) ? 1 : hi(order) < 0 || (strict && hi(0) == 0) ? -1 : 0;
    }

    /** Whether it has this sign or is zero, at each x, and is not zero all along a stretch. */
    boolean isWeakly(int order, int sign) {
        return (sign > 0 ? lo(order) >= 0 : hi(order) <= 0) && !(isZero(order) && span.width() > 0);
    }

    public boolean isZero(int order) {
        return isContinuous() && lo(order) == 0 && hi(order) == 0;
    }

    /** Whether f is monotone or concave, and so has no minimum but at an end. */
    public boolean isLowestAtAnEnd() {
        return isContinuous() && (sign(1) != 0 || sign(2) < 0);
    }

    public double middle(int order) {
        return lo(order) / 2 + hi(order) / 2;
    }

    public double width(int order) {
        return hi(order) - lo(order);
    }
}
