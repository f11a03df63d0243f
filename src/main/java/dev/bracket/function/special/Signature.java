package dev.bracket.function.special;

import java.util.function.DoubleUnaryOperator;

/** What a function takes, and how it is computed. */
public sealed interface Signature {
    /** The work of one call, where an operator counts 1. */
    int QUICK = 20;

    int SERIES = 2000;
    int SLOW = 50_000;

    /** How deep integrals and searches may stand inside one another. */
    int DEEPEST = 4;

    /** The most elements that a range may have. */
    int LONGEST_RANGE = 1_000_000;

    /** Whether proofs have bounds on it. */
    default boolean bounded() {
        return true;
    }

    record Numbers(Value value, int work, boolean bounded) implements Signature {
        interface Value {
            double at(double a, double b, double c);
        }
    }

    /** A function of one number, two limits, and for an integral the points at which to split it. */
    record Nested(Method method) implements Signature {
        public interface Method {
            double of(DoubleUnaryOperator f, double a, double b, double[] points);
        }

        @Override
        public boolean bounded() {
            return false;
        }
    }

    /** A number, and the two lists of a {@link Spline}. */
    record Table(boolean cubic) implements Signature {}

    /** A list, and a function of its elements. */
    record Total() implements Signature {}

    /** Lists and counts of one length. */
    record Lengths() implements Signature {}
}
