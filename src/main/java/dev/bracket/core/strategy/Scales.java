package dev.bracket.core.strategy;

/**
 * The scales of one problem. This alone says when two x, or two values of f, are the same. Distances follow the length
 * that the caller's starts or limits show and not the size of x, which may be an offset such as a date.
 */
public record Scales(Plan plan) {
    /** The square root of the precision, which is as well as values can place a smooth optimum. */
    public static final double OPTIMUM_XTOL = 1.48e-8;

    public static final double ROOT_XTOL = 4 * Math.ulp(1.0);

    /** A larger x is taken for an offset, unless the caller's starts or limits are that far apart. */
    private static final double LARGEST_UNSTATED = 100;

    /** Ordinary arithmetic loses up to 12 of the 52 bits, in x and in f alike. */
    private static final double PRECISION = 0x1p-40;

    /** Terms that cancel, as in an annuity at a low rate, leave about ten digits. */
    private static final double CANCELLED = 0x1p-33;

    /** Over this share of its length, a smooth function is straight to twelve digits. */
    private static final double NEAR = 0x1p-20;

    /** The fifth root of the precision, by which rounding blurs a fivefold root. */
    private static final double WIDE = 0x1p-10;

    /** Doubles are dense without end at zero, so the last bit is never less than this share of the length. */
    private static final double LAST_BIT_AT_ZERO = 0x1p-70;

    /** While an optimum may be at zero, its tolerance is relative to this share of the problem. */
    private static final double SIZE_AT_ZERO = 1e-3;

    /** A few operations each round by an ulp, and noise has tails: so many times either is no difference. */
    private static final double LEVEL = 4;

    /** A difference of so many levels is mostly signal, and can be fitted or counted. */
    private static final double CLEAR = 16;

    /** Values this close to {@code fx} are the same. {@code noise} is their known scatter, or 0. */
    public static double level(double fx, double noise) {
        return LEVEL * Math.max(Math.ulp(fx), noise);
    }

    /** Values further than this from {@code fx} differ beyond doubt. */
    public static double clear(double fx, double noise) {
        return Math.max(CLEAR * level(fx, 0), level(fx, noise));
    }

    /** Whether a difference is only a few ulps of terms that have cancelled: it has three bits, and is faint. */
    public static boolean isLeftOfCancellation(double difference, double relief) {
        return Long.numberOfTrailingZeros(Double.doubleToLongBits(difference)) >= 50
                && difference <= LEVEL * clear(relief, 0);
    }

    /** A gain in f that is not worth an evaluation, where f varies by {@code relief} in all. */
    public static double faint(double fx, double relief) {
        return Math.max(level(fx, 0), Math.min(PRECISION * Math.abs(fx), NEAR * relief));
    }

    /** Beside a hole, f has reached a value once it is this close. The hole's rounding would be larger than the rest. */
    public static double reached(double fx, double relief) {
        return NEAR * Math.min(Math.abs(fx), relief);
    }

    /** The distance between the starts. */
    public double span() {
        return plan.starts().span();
    }

    /** The distance over which f is taken to change its shape near x. Limits like 1e18 mean "far", and do not count. */
    public double length(double x) {
        double travelled = Math.max(span(), Math.abs(x - plan.starts().first()));
        double stated =
                plan.limits().isTwoSided() ? plan.limits().max() - plan.limits().min() : 0;
        stated = plan.starts().given().size() == 2 ? Math.max(span(), Math.min(stated, travelled)) : stated;
        return Math.min(Math.max(stated, Math.min(travelled, LARGEST_UNSTATED)), Math.max(Math.abs(x), 1));
    }

    /** What f does within this distance of x is rounding, noise or a break, and not its shape. */
    public double near(double x) {
        return Math.max(NEAR * length(x), CLEAR * lastBit(x));
    }

    /** What f does further than this from x is its shape, even beside a multiple root or a hole. */
    public double wide(double x) {
        return Math.max(WIDE * length(x), near(x));
    }

    /** Rounding in f can move a place this far, so nearer points are the same place. */
    public double resolution(double x) {
        return Math.max(PRECISION * Math.min(Math.abs(x), Math.min(length(x), LARGEST_UNSTATED)), Math.ulp(x));
    }

    /** Where terms cancel, rounding can move a root this far. Only more than that is worth a warning. */
    public double rounding(double x) {
        return Math.max(CANCELLED * length(x), CLEAR * Math.ulp(x));
    }

    /** Nothing finer than this can be located. */
    public double lastBit(double x) {
        return Math.max(Math.ulp(x), LAST_BIT_AT_ZERO * length(x));
    }

    /** How closely an optimum at x is to be located, in a bracket that was {@code width} wide. */
    public double optimumTolerance(double xtol, double x, double width, boolean mayBeZero) {
        double least = (mayBeZero ? SIZE_AT_ZERO : LAST_BIT_AT_ZERO) * Math.min(1, Math.min(width, span()));
        double size = Math.max(least, Math.min(Math.abs(x), Math.min(width, LARGEST_UNSTATED)));
        return Math.max(plan.integer() ? 0.5 : xtol * size, 2 * Math.ulp(x));
    }

    /** How closely a root at x is to be located. */
    public double rootTolerance(double xtol, double x) {
        return plan.integer() ? 1 : Math.max(xtol * Math.abs(x), Double.MIN_NORMAL);
    }

    /** Rounding alone blurs many a clean optimum this much, as in 1 - cos(x), so less is not worth a warning. */
    public double blur(double width) {
        return plan.integer() ? 1 : NEAR * Math.max(Math.min(width, 10 * LARGEST_UNSTATED), width / 10);
    }
}
