package dev.bracket.core.proof;

import java.util.Arrays;

/** What bounds show of f on a stretch. Order 0 is f, order 1 its slope and order 2 half its second derivative. */
public final class Enclosure {
    /** From worst to best. */
    public enum Domain {
        NOWHERE,
        /** f may not be defined everywhere. Its bounds hold where it is. */
        PARTIAL,
        DEFINED,
        CONTINUOUS
    }

    private final double[] ends;
    private final Domain domain;

    /** {@code ends} has the lower and upper bound of each order in turn. Higher orders have no bound. */
    public Enclosure(double[] ends, Domain domain) {
        this.ends = ends;
        this.domain = domain;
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

    /** 0 if the bound holds zero. */
    int sign(int order) {
        return lo(order) > 0 ? 1 : hi(order) < 0 ? -1 : 0;
    }

    boolean isZero(int order) {
        return isContinuous() && lo(order) == 0 && hi(order) == 0;
    }

    double middle(int order) {
        return lo(order) / 2 + hi(order) / 2;
    }

    double width(int order) {
        return hi(order) - lo(order);
    }

    Enclosure negated() {
        double[] mirrored = new double[ends.length];
        Arrays.setAll(mirrored, i -> -ends[i ^ 1]);
        return new Enclosure(mirrored, domain);
    }
}
