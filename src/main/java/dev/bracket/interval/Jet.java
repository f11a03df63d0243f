package dev.bracket.interval;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Bounds on the first Taylor coefficients of a function, f, f′, f″/2 and so on, at every x of a stretch. */
final class Jet {
    /** The number of terms of a constant, which is right for any number. */
    private static final int ALL = Integer.MAX_VALUE;

    static final Jet ONE = constant(Interval.ONE);
    static final Jet NOWHERE = new Jet(new Interval[] {Interval.WHOLE}, ALL, Decoration.NOWHERE);

    /** Those past the end of the array are zero. */
    private final Interval[] coefficients;

    private final int terms;
    private final Decoration decoration;

    private Jet(Interval[] coefficients, int terms, Decoration decoration) {
        this.coefficients = coefficients;
        this.terms = terms;
        this.decoration = terms == ALL && decoration.atLeast(Decoration.DEFINED) ? Decoration.SMOOTH : decoration;
    }

    static Jet constant(Interval value) {
        return new Jet(new Interval[] {value}, ALL, Decoration.SMOOTH);
    }

    /** An infinity is no number, but JavaScript goes on with it, so it is known only to be very large. */
    static Jet of(double value) {
        Decoration decoration = Double.isFinite(value) ? Decoration.SMOOTH : Decoration.PARTIAL;
        return Double.isNaN(value) ? NOWHERE : new Jet(new Interval[] {Interval.of(value)}, ALL, decoration);
    }

    static Jet variable(Interval x, int terms) {
        return new Jet(terms > 1 ? new Interval[] {x, Interval.ONE} : new Interval[] {x}, terms, Decoration.SMOOTH);
    }

    /** A function with this range and decoration, whatever the decorations of those that it is made from. */
    static Jet dependingOn(Interval range, Decoration decoration, Jet... operands) {
        return new Jet(
                new Interval[] {range},
                Arrays.stream(operands).mapToInt(Jet::terms).min().orElse(ALL),
                decoration);
    }

    Interval value() {
        return coefficients[0];
    }

    /** Meaningful below {@link #terms()}, as far as the decoration allows. */
    Interval get(int order) {
        return order < coefficients.length ? coefficients[order] : Interval.ZERO;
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

    /** A function of this one that has this range and decoration, and is level if that decoration is smooth. */
    Jet giving(Interval range, Decoration its) {
        return new Jet(new Interval[] {range}, terms, its);
    }

    /** The same for a function of two, which is no better than they are. */
    Jet giving(Jet other, Interval range, Decoration its) {
        return new Jet(
                new Interval[] {range},
                Math.min(terms, other.terms),
                decoration.worse(other.decoration).worse(its));
    }

    Jet atMost(Decoration most) {
        return most.atLeast(decoration) ? this : new Jet(coefficients, terms, most);
    }

    /** The same function, with its value also known to lie in this range. */
    Jet within(Interval range) {
        Interval[] narrowed = coefficients.clone();
        narrowed[0] = value().meet(range);
        return new Jet(narrowed, terms, decoration);
    }

    /** One that is this function on part of the stretch and the other on the rest. */
    Jet hull(Jet other, Decoration most) {
        return combine(other, Math.max(coefficients.length, other.coefficients.length), k -> get(k).hull(other.get(k)))
                .atMost(most);
    }

    Jet negated() {
        return combine(this, coefficients.length, k -> coefficients[k].negated());
    }

    Jet plus(Jet other) {
        return combine(other, Math.max(coefficients.length, other.coefficients.length), k -> get(k).plus(other.get(k)));
    }

    Jet minus(Jet other) {
        return combine(
                other, Math.max(coefficients.length, other.coefficients.length), k -> get(k).minus(other.get(k)));
    }

    Jet times(Jet other) {
        return combine(other, coefficients.length + other.coefficients.length - 1, k -> {
            int first = Math.max(0, k - other.coefficients.length + 1);
            Interval sum = coefficients[first].times(other.coefficients[k - first]);
            for (int j = first + 1; j <= k && j < coefficients.length; j++) {
                sum = sum.plus(coefficients[j].times(other.coefficients[k - j]));
            }
            return sum;
        });
    }

    Jet squared() {
        return times(this).within(Interval.NOT_NEGATIVE).within(value().power(2));
    }

    Jet over(Jet divisor) {
        if (divisor.value().holds(0)) {
            return giving(divisor, value().over(divisor.value()), Decoration.PARTIAL);
        }
        Interval[] quotient =
                new Interval[length(divisor, divisor.coefficients.length == 1 ? coefficients.length : ALL)];
        for (int k = 0; k < quotient.length; k++) {
            Interval rest = get(k);
            for (int j = 1; j <= k && j < divisor.coefficients.length; j++) {
                rest = rest.minus(divisor.coefficients[j].times(quotient[k - j]));
            }
            quotient[k] = rest.over(divisor.value());
        }
        return new Jet(quotient, Math.min(terms, divisor.terms), decoration.worse(divisor.decoration));
    }

    /** Whether this, at a point, is smooth and exactly zero, with a term to spare. */
    boolean vanishes() {
        return decoration == Decoration.SMOOTH && terms > 1 && !isConstant() && value().is(0);
    }

    /** f(x) / (x − c), for a smooth f that is zero at a point c of the stretch. Its terms are bounded by f's next ones. */
    Jet deflated() {
        Interval[] rest = coefficients.length > 1
                ? Arrays.copyOfRange(coefficients, 1, coefficients.length)
                : new Interval[] {Interval.ZERO};
        return new Jet(rest, terms - 1, decoration);
    }

    /**
     * F of this function, by the chain rule.
     *
     * @param range of F over this function's values
     * @param its how well F behaves there
     * @param derivative F′, written in other functions
     */
    Jet through(Interval range, Decoration its, UnaryOperator<Jet> derivative) {
        if (coefficients.length == 1 || !decoration.worse(its).atLeast(Decoration.CORNERED)) {
            return giving(range, decoration.worse(its));
        }
        Jet slope = derivative.apply(new Jet(
                Arrays.copyOf(coefficients, Math.min(coefficients.length, terms - 1)), terms - 1, Decoration.SMOOTH));
        if (slope.decoration != Decoration.SMOOTH) {
            return giving(range, Decoration.CONTINUOUS);
        }
        Interval[] result = new Interval[terms];
        result[0] = range;
        for (int k = 1; k < terms; k++) {
            Interval sum = coefficients[1].times(slope.get(k - 1));
            for (int j = 2; j <= k && j < coefficients.length; j++) {
                sum = sum.plus(coefficients[j].times(j).times(slope.get(k - j)));
            }
            result[k] = k == 1 ? sum : sum.over(Interval.of(k));
        }
        return new Jet(result, terms, decoration.worse(its));
    }

    private Jet combine(Jet other, int most, IntFunction<Interval> coefficient) {
        Interval[] result = new Interval[length(other, most)];
        Arrays.setAll(result, coefficient);
        return new Jet(result, Math.min(terms, other.terms), decoration.worse(other.decoration));
    }

    /** Derivatives that would mean nothing are not computed. */
    private int length(Jet other, int most) {
        return decoration.worse(other.decoration).atLeast(Decoration.CORNERED) ? Math.min(most, Math.min(terms, other.terms)) : 1;
    }
}
