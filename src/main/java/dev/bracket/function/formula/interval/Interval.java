package dev.bracket.function.formula.interval;

/**
 * The real numbers from {@code lo} to {@code hi}; an infinite end means no bound. Each operation rounds outward, but
 * stays exact where it was, so that 1 + 0 - 1 is zero and a hole can be recognised.
 */
record Interval(double lo, double hi) {
    static final Interval ZERO = of(0);
    static final Interval ONE = of(1);
    static final Interval WHOLE = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    static final Interval NOT_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);
    static final Interval PI = new Interval(Math.PI, Math.nextUp(Math.PI));

    /** Below this, the rounding error of a product can itself underflow, and then says nothing. */
    private static final double TINY = 0x1p-960;

    /** An end that is NaN, as from ∞ − ∞, is no bound. */
    Interval {
        lo = lo <= Double.MAX_VALUE ? lo : lo > 0 ? Double.MAX_VALUE : Double.NEGATIVE_INFINITY;
        hi = hi >= -Double.MAX_VALUE ? hi : hi < 0 ? -Double.MAX_VALUE : Double.POSITIVE_INFINITY;
    }

    static Interval of(double exact) {
        return new Interval(exact, exact);
    }

    /** Around a value that may be off by so many ulps. */
    static Interval near(double value, double ulps) {
        // An ulp of the true value can be twice that of the computed one, just across a power of two.
        return near(value, 0, (ulps + 1) * Math.ulp(value) * (ulps > 1 ? 2 : 1));
    }

    /** Around a value that may be off by a share of itself, and by an amount. */
    static Interval near(double value, double relative, double absolute) {
        if (Double.isInfinite(value)) {
            return value > 0 ? new Interval(Double.MAX_VALUE / 2, value) : new Interval(value, -Double.MAX_VALUE / 2);
        }
        double error = relative * Math.abs(value) + absolute;
        return new Interval(Math.nextDown(value - error), Math.nextUp(value + error));
    }

    boolean holds(double value) {
        return lo <= value && value <= hi;
    }

    boolean is(double value) {
        return lo == value && hi == value;
    }

    Interval hull(Interval other) {
        return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }

    /** The part that both hold, for two bounds on the same thing. */
    Interval meet(Interval other) {
        return new Interval(Math.max(lo, other.lo), Math.min(hi, other.hi));
    }

    Interval negated() {
        return new Interval(-hi, -lo);
    }

    Interval abs() {
        return lo >= 0 ? this : hi <= 0 ? negated() : new Interval(0, Math.max(-lo, hi));
    }

    Interval plus(Interval other) {
        return new Interval(sumDown(lo, other.lo), -sumDown(-hi, -other.hi));
    }

    Interval minus(Interval other) {
        return new Interval(sumDown(lo, -other.hi), -sumDown(-hi, other.lo));
    }

    Interval times(double factor) {
        return factor == 1 ? this : times(of(factor));
    }

    Interval times(Interval other) {
        double low = lo >= 0
                ? productDown(other.lo >= 0 ? lo : hi, other.lo)
                : hi <= 0
                        ? productDown(other.hi >= 0 ? lo : hi, other.hi)
                        : Math.min(productDown(lo, other.hi), productDown(hi, other.lo));
        double high = lo >= 0
                ? -productDown(other.hi >= 0 ? -hi : -lo, other.hi)
                : hi <= 0
                        ? -productDown(other.lo <= 0 ? -lo : -hi, other.lo)
                        : -Math.min(productDown(-lo, other.lo), productDown(-hi, other.hi));
        return new Interval(low, high);
    }

    /** The quotients by every divisor but zero. */
    Interval over(Interval divisor) {
        if (divisor.lo < 0) {
            return divisor.hi > 0 ? WHOLE : negated().over(divisor.negated());
        }
        return divisor.hi == 0
                ? WHOLE
                : new Interval(
                        quotientDown(lo, lo >= 0 ? divisor.hi : divisor.lo),
                        -quotientDown(-hi, hi <= 0 ? divisor.hi : divisor.lo));
    }

    /** To a whole power of at least 1. */
    Interval power(int exponent) {
        if (exponent % 2 == 1 && lo < 0) {
            Interval below = new Interval(Math.max(0, -hi), -lo).power(exponent).negated();
            return hi <= 0 ? below : below.hull(new Interval(0, hi).power(exponent));
        }
        Interval base = abs();
        Interval half = exponent == 1 ? ONE : base.power(exponent / 2);
        return exponent % 2 == 0 ? half.times(half) : half.times(half).times(base);
    }

    /** Of the part that is not negative. */
    Interval sqrt() {
        double low = Math.sqrt(Math.max(lo, 0));
        double high = Math.sqrt(hi);
        return new Interval(
                productDown(-low, low) >= -Math.max(lo, 0) ? low : Math.nextDown(low),
                productDown(high, high) >= hi ? high : Math.nextUp(high));
    }

    /** Knuth's two-sum gives the rounding error exactly. After an overflow it is NaN, which steps down too. */
    private static double sumDown(double a, double b) {
        double sum = a + b;
        double share = sum - a;
        return roundedDown(sum, (a - (sum - share)) + (b - share));
    }

    /**
     * Steps down from a value that is not zero, unless the error that is to be added to it is 0 or more. The sign of a rounding
     * error is random, so a branch on it would be mispredicted half the time. This works on the bits instead.
     */
    private static double roundedDown(double value, double error) {
        if (Double.isNaN(error)) {
            return Math.nextDown(value);
        }
        long bits = Double.doubleToRawLongBits(value);
        long down = ~(bits >> 63) | 1;
        return Double.longBitsToDouble(bits + (down & (Double.doubleToRawLongBits(error + 0.0) >> 63)));
    }

    /** The numbers in an interval are finite, so zero times an open end is zero. */
    private static double productDown(double a, double b) {
        if (a == 0 || b == 0) {
            return 0;
        }
        double product = a * b;
        return Math.abs(product) < TINY
                ? tinyDown(product, (a > 0) == (b > 0))
                : roundedDown(product, Math.fma(a, b, -product));
    }

    /** The divisor is not negative. */
    private static double quotientDown(double a, double divisor) {
        if (a == 0 || divisor == Double.POSITIVE_INFINITY) {
            return a >= 0 ? 0 : -Double.MIN_VALUE * (a == Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : 1);
        }
        double quotient = a / (divisor + 0.0);
        if (Math.abs(quotient) < TINY || Math.abs(a) < TINY) {
            return tinyDown(quotient, a > 0);
        }
        return roundedDown(quotient, Math.fma(-quotient, divisor, a));
    }

    private static double tinyDown(double value, boolean positive) {
        return positive ? Math.max(0, Math.nextDown(value)) : Math.nextDown(value);
    }
}
