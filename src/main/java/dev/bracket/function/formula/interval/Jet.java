package dev.bracket.function.formula.interval;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Bounds on the first Taylor coefficients of a function, f, f′, f″/2 and so on, at every x of a stretch. */
final class Jet {
    /** The number of terms of a constant, which is right for any number. */
    private static final int ALL = Integer.MAX_VALUE;

    static final Jet ONE = constant(Interval.ONE);
    static final Jet NOWHERE = new Jet(only(Interval.WHOLE), ALL, Decoration.NOWHERE, false);

    /** Both ends of each coefficient in turn, since an object for each is most of a proof's time. The rest are zero. */
    private final double[] ends;

    private final int terms;
    private final Decoration decoration;

    /** Whether it is known not to be zero although its bounds hold zero, as where an exponential underflows. */
    private final boolean zeroFree;

    private Jet(double[] ends, int terms, Decoration decoration, boolean zeroFree) {
        this.ends = ends;
        this.terms = terms;
        this.decoration = terms == ALL && decoration.atLeast(Decoration.DEFINED) ? Decoration.SMOOTH : decoration;
        this.zeroFree = zeroFree && decoration.atLeast(Decoration.DEFINED);
    }

    static Jet constant(Interval value) {
        return new Jet(only(value), ALL, Decoration.SMOOTH, false);
    }

    /** An infinity is no number, but JavaScript goes on with it, so it is known only to be very large. */
    static Jet of(double value) {
        Decoration decoration = Double.isFinite(value) ? Decoration.SMOOTH : Decoration.PARTIAL;
        return Double.isNaN(value) ? NOWHERE : new Jet(only(Interval.of(value)), ALL, decoration, false);
    }

    static Jet variable(Interval x, int terms) {
        return new Jet(terms > 1 ? new double[] {x.lo(), x.hi(), 1, 1} : only(x), terms, Decoration.SMOOTH, false);
    }

    /** A function with this range and decoration, whatever the decorations of those that it is made from. */
    static Jet dependingOn(Interval range, Decoration decoration, Jet... operands) {
        return new Jet(
                only(range), Arrays.stream(operands).mapToInt(Jet::terms).min().orElse(ALL), decoration, false);
    }

    Interval value() {
        return new Interval(ends[0], ends[1]);
    }

    /** Meaningful below {@link #terms()}, as far as the decoration allows. */
    Interval get(int order) {
        boolean kept = order < kept();
        return new Interval(kept ? ends[2 * order] : 0, kept ? ends[2 * order + 1] : 0);
    }

    int terms() {
        return terms;
    }

    Decoration decoration() {
        return decoration;
    }

    boolean isConstant() {
        return terms == ALL;
    }

    boolean avoidsZero() {
        return zeroFree || ends[0] > 0 || ends[1] < 0;
    }

    /** The same function, which is known never to be zero if {@code known}. */
    Jet avoidingZero(boolean known) {
        return known && !avoidsZero() ? new Jet(ends, terms, decoration, true) : this;
    }

    /** A function of this one that has this range and decoration, and is level if that decoration is smooth. */
    Jet giving(Interval range, Decoration its) {
        return new Jet(only(range), terms, its, false);
    }

    /** The same for a function of two, which is no better than they are. */
    Jet giving(Jet other, Interval range, Decoration its) {
        return joined(other, only(range), false).atMost(its);
    }

    Jet atMost(Decoration most) {
        return most.atLeast(decoration) ? this : new Jet(ends, terms, most, false);
    }

    /** The same function, with its value also known to lie in this range. */
    Jet within(Interval range) {
        double[] narrowed = ends.clone();
        put(narrowed, 0, value().meet(range));
        return new Jet(narrowed, terms, decoration, zeroFree);
    }

    /** One that is this function on part of the stretch and the other on the rest. */
    Jet hull(Jet other, Decoration most) {
        double[] result = room(other, Math.max(kept(), other.kept()));
        for (int k = 0; 2 * k < result.length; k++) {
            put(result, k, get(k).hull(other.get(k)));
        }
        return joined(other, result, false).atMost(most);
    }

    Jet negated() {
        return Jet.of(0).plus(-1, this);
    }

    Jet plus(Jet other) {
        return plus(1, other);
    }

    Jet minus(Jet other) {
        return plus(-1, other);
    }

    private Jet plus(int sign, Jet other) {
        double[] result = room(other, Math.max(kept(), other.kept()));
        for (int k = 0; 2 * k < result.length; k++) {
            Interval term = other.get(k);
            put(
                    result,
                    k,
                    get(k).plus(new Interval(sign > 0 ? term.lo() : -term.hi(), sign > 0 ? term.hi() : -term.lo())));
        }
        double one = sign * other.ends[0];
        double another = sign * other.ends[1];
        boolean sameSide = (ends[0] >= 0 && one >= 0 && another >= 0) || (ends[1] <= 0 && one <= 0 && another <= 0);
        return joined(other, result, sameSide && (avoidsZero() || other.avoidsZero()));
    }

    Jet times(Jet other) {
        double[] result = room(other, kept() + other.kept() - 1);
        for (int k = 0; 2 * k < result.length; k++) {
            int first = Math.max(0, k - other.kept() + 1);
            put(result, k, get(first).times(other.get(k - first)));
            for (int j = first + 1; j <= k && j < kept(); j++) {
                add(result, k, get(j).times(other.get(k - j)));
            }
        }
        return joined(other, result, avoidsZero() && other.avoidsZero());
    }

    Jet squared() {
        Jet product = times(this);
        return value().holds(0) ? product.within(Interval.NOT_NEGATIVE) : product;
    }

    Jet over(Jet divisor) {
        if (divisor.value().holds(0)) {
            return giving(divisor, value().over(divisor.value()), Decoration.PARTIAL);
        }
        Jet quotient = joined(divisor, room(divisor, divisor.kept() == 1 ? kept() : ALL), avoidsZero());
        for (int k = 0; k < quotient.kept(); k++) {
            put(quotient.ends, k, get(k));
            for (int j = 1; j <= k && j < divisor.kept(); j++) {
                add(quotient.ends, k, divisor.get(j).times(quotient.get(k - j)).negated());
            }
            put(quotient.ends, k, quotient.get(k).over(divisor.value()));
        }
        return quotient;
    }

    /** Whether this, at a point, is smooth and exactly zero, with a term to spare. */
    boolean vanishes() {
        return decoration == Decoration.SMOOTH && terms > 1 && !isConstant() && value().is(0);
    }

    /** f(x) / (x − c), for a smooth f that is zero at a point c of the stretch. Its terms are bounded by f's next ones. */
    Jet deflated() {
        return new Jet(Arrays.copyOfRange(ends, 2, Math.max(4, ends.length)), terms - 1, decoration, false);
    }

    /**
     * F of this function, by the chain rule.
     *
     * @param range of F over this function's values
     * @param its how well F behaves there
     * @param derivative F′, written in other functions
     */
    Jet through(Interval range, Decoration its, UnaryOperator<Jet> derivative) {
        if (kept() == 1 || !decoration.worse(its).atLeast(Decoration.CORNERED)) {
            return giving(range, decoration.worse(its));
        }
        Jet slope = derivative.apply(new Jet(
                Arrays.copyOf(ends, 2 * Math.min(kept(), terms - 1)), terms - 1, Decoration.SMOOTH, false));
        if (slope.decoration != Decoration.SMOOTH) {
            return giving(range, Decoration.CONTINUOUS);
        }
        Jet result = new Jet(new double[2 * terms], terms, decoration.worse(its), false);
        put(result.ends, 0, range);
        for (int k = 1; k < terms; k++) {
            put(result.ends, k, get(1).times(slope.get(k - 1)));
            for (int j = 2; j <= k && j < kept(); j++) {
                add(result.ends, k, get(j).times(j).times(slope.get(k - j)));
            }
            if (k > 1) {
                put(result.ends, k, result.get(k).over(Interval.of(k)));
            }
        }
        return result;
    }

    private int kept() {
        return ends.length / 2;
    }

    private Jet joined(Jet other, double[] result, boolean notZero) {
        return new Jet(result, Math.min(terms, other.terms), decoration.worse(other.decoration), notZero);
    }

    /** Derivatives that would mean nothing are not computed. */
    private double[] room(Jet other, int most) {
        boolean differentiable = decoration.worse(other.decoration).atLeast(Decoration.CORNERED);
        return new double[2 * (differentiable ? Math.min(most, Math.min(terms, other.terms)) : 1)];
    }

    private static double[] only(Interval value) {
        return new double[] {value.lo(), value.hi()};
    }

    private static void put(double[] ends, int order, Interval coefficient) {
        ends[2 * order] = coefficient.lo();
        ends[2 * order + 1] = coefficient.hi();
    }

    private static void add(double[] ends, int order, Interval term) {
        put(ends, order, new Interval(ends[2 * order], ends[2 * order + 1]).plus(term));
    }
}
