package dev.bracket.core.proof;

import dev.bracket.core.strategy.Line;

/** A stretch on which f is continuous and holds a root or a minimum. The sign is that of f, or its slope, at the left end. */
record Span(double from, double to, int signBefore) {

    static Span at(double exact) {
        return new Span(exact, exact, 0);
    }

    double middle() {
        return from == to ? from : Line.midpoint(from, to);
    }

    /** The distance from x within which all of it lies. */
    double reachFrom(double x) {
        double reach = Math.max(x - from, to - x);
        return x - reach > from || x + reach < to ? Math.nextUp(reach) : reach;
    }

    /** How far it is from another stretch; 0 if they meet. */
    double distanceTo(double low, double high) {
        return Math.max(0, Math.max(from - high, low - to));
    }
}
