package dev.bracket.core.model;

/**
 * Turns the {@link Tolerances} into distances and differences for one problem. A distance is relative to the length that
 * the caller's starts or limits show. It is not relative to x, which may be mostly an offset, as a date is.
 */
public record Scales(SearchSettings settings) {

    /** Values within this of {@code fx} count as equal to it. {@code noise} is the amplitude of known noise, or 0. */
    public static double tie(double fx, double noise) {
        return Tolerances.TIE_FACTOR * Math.max(Math.ulp(fx), noise);
    }

    /** Values further than this from {@code fx} differ beyond doubt. */
    public static double significant(double fx, double noise) {
        return Math.max(Tolerances.SIGNIFICANT * tie(fx, 0), tie(fx, noise));
    }

    /** A gain in f that is not worth an evaluation, where f varies by {@code valueRange} in all. */
    public static double negligibleGain(double fx, double valueRange) {
        return Math.max(tie(fx, 0), Math.min(Tolerances.PRECISION * Math.abs(fx), Tolerances.FINE * valueRange));
    }

    /** The same beside a hole. It is larger, since rounding error grows towards the hole and would swamp a smaller gain. */
    public static double negligibleAtHole(double fx, double valueRange) {
        return Tolerances.FINE * Math.min(Math.abs(fx), valueRange);
    }

    /** Whether a length is so much larger than another that bisection should halve its exponent, and not its size. */
    public static boolean isOtherScale(double length, double other) {
        return length > Tolerances.OTHER_SCALE * other;
    }

    /** The distance between the starts. */
    public double span() {
        return settings.starts().span();
    }

    /** The distance over which f is taken to change its shape near x. Limits like 1e18 mean "far", and do not count. */
    public double length(double x) {
        double travelled = Math.max(span(), Math.abs(x - settings.starts().first()));
        double stated = settings.limits().isTwoSided()
                ? settings.limits().max() - settings.limits().min()
                : 0;
        stated = settings.starts().given().size() == 2 ? Math.max(span(), Math.min(stated, travelled)) : stated;
        double unstated = Math.max(Tolerances.LARGEST_UNSTATED, Tolerances.LEAST_SHARE_OF_OFFSET * Math.abs(x));
        return Math.min(Math.max(stated, Math.min(travelled, unstated)), Math.max(Math.abs(x), 1));
    }

    /** Within this distance of x, anything but a straight line is rounding, noise or a discontinuity. */
    public double fine(double x) {
        return Math.max(Tolerances.FINE * length(x), Tolerances.SIGNIFICANT * lastBit(x));
    }

    /** Beyond this distance from x, the values show the shape of f, even beside a multiple root or a hole. */
    public double coarse(double x) {
        return Math.max(Tolerances.COARSE * length(x), fine(x));
    }

    /** Rounding in f can move a root or an optimum this far, so points that are nearer than this count as one. */
    public double resolution(double x) {
        return Math.max(
                Tolerances.PRECISION * Math.min(Math.abs(x), Math.min(length(x), Tolerances.LARGEST_UNSTATED)),
                Math.ulp(x));
    }

    /** Where terms cancel, rounding can move a root this far. Only a larger error is worth a warning. */
    public double rounding(double x) {
        return Math.max(Tolerances.CANCELLED * length(x), Tolerances.SIGNIFICANT * Math.ulp(x));
    }

    /** Nothing finer than this can be located. */
    public double lastBit(double x) {
        return Math.max(Math.ulp(x), Tolerances.LAST_BIT_AT_ZERO * length(x));
    }

    /** How closely an optimum at x is to be located, in a bracket that was {@code width} wide. */
    public double optimumTolerance(double xtol, double x, double width, boolean mayBeZero) {
        double least = (mayBeZero ? Tolerances.SIZE_AT_ZERO : Tolerances.LAST_BIT_AT_ZERO)
                * Math.min(1, Math.min(width, span()));
        double size = Math.max(least, Math.min(Math.abs(x), Math.min(width, Tolerances.LARGEST_UNSTATED)));
        return Math.max(
                settings.abscissas().resolution(2 * (Math.max(xtol, Math.ulp(1.0)) * size)) / 2, 2 * Math.ulp(x));
    }

    /** How closely a root at x is to be located. */
    public double rootTolerance(double xtol, double x) {
        return settings.abscissas().resolution(Math.max(xtol * Math.abs(x), Double.MIN_NORMAL));
    }

    /** Rounding alone leaves many a smooth optimum this uncertain, as in 1 - cos(x). Only more is worth a warning. */
    public double blur(double width) {
        return settings.abscissas()
                .resolution(Tolerances.FINE * Math.max(Math.min(width, 10 * Tolerances.LARGEST_UNSTATED), width / 10));
    }
}
