package dev.bracket.core.model;

/**
 * Every threshold by which a search calls two things the same, or a thing too small to matter. The lengths of steps and
 * their number stand with their methods. The checker of proofs uses none of these.
 */
public final class Tolerances {
    // Shares of x, or of the length of a problem.

    /** The square root of the precision, which is as well as values can place a smooth optimum or an overflow. */
    public static final double OPTIMUM_XTOL = 1.48e-8;

    /** A simple root can be placed to the last bits. */
    public static final double ROOT_XTOL = 4 * Math.ulp(1.0);

    /** Ordinary arithmetic loses up to 12 of the 52 bits, in x and in f alike. */
    public static final double PRECISION = 0x1p-40;

    /** Terms that cancel, as in an annuity at a low rate, leave about ten digits. */
    public static final double CANCELLED = 0x1p-33;

    /** Over this share of its length, a smooth function is straight to twelve digits. */
    public static final double NEAR = 0x1p-20;

    /** The rungs that show a pole fit in a bracket only if the place is known to this share of it. */
    public static final double LADDER_FOOT = 0x1p-16;

    /** Sampling never settles a kink, a jump, a pole or an edge, and follows one down to this share of the range. */
    public static final double FINEST = 0x1p-13;

    /** The fifth root of the precision, by which rounding blurs a fivefold root. Further out, f shows its shape. */
    public static final double WIDE = 0x1p-10;

    /** Doubles are dense without end at zero, so the last bit is never less than this share of the length. */
    public static final double LAST_BIT_AT_ZERO = 0x1p-70;

    /** While an optimum may be at zero, its tolerance is relative to this share of the problem. */
    public static final double SIZE_AT_ZERO = 1e-3;

    /** A larger x is taken for an offset, unless the caller's starts or limits are that far apart. */
    public static final double LARGEST_UNSTATED = 100;

    /** The zero or the vertex of a model is wanted to this share, which is far better than the model is. */
    public static final double SETTLED = 0x1p-24;

    // Shares of a rise or a fall of f.

    /** Rounding at an asymptote, a pole or a hole can make a dip this deep. Ordinary rounding cannot. */
    public static final double SHALLOW = 0x1p-12;

    /** Two dips whose floors differ by less are equally good. */
    public static final double TIE = 0x1p-14;

    // Ratios of two lengths, or of two differences in f.

    /** A slope or a value within this share of its prediction bears the prediction out exactly. */
    public static final double IN_LINE = 0.01;

    /** A wide crossing whose slope is within this factor of the ground outside has no room for a jump. */
    public static final double STRAIGHT = 1.5;

    /** Within this factor, two distances are the same, and a value follows from its prediction. */
    public static final double AGREEMENT = 2;

    /** The curvature of a corner, a cusp or a flat bottom varies by more than this over a few samples. */
    public static final double EVEN = 3;

    /** A rise this many times what the samples around it predict is no part of their slope. */
    public static final double STEEP = 3;

    /** A few operations each round by an ulp, noise has tails, and a model can fit by chance: all within this factor. */
    public static final double LEVEL = 4;

    /** What is so many times larger is mostly signal, and can be fitted or counted. */
    public static final double CLEAR = 16;

    /** Between samples, f is taken to stay within this many times the estimated error of their fit. */
    public static final double FORECAST_CAUTION = 30;

    /** What is so many times larger is on another scale, and has another cause. */
    public static final double DWARFS = 64;

    /** That fit must be so many times finer than f varies. At 10, one in twenty close pairs of wells is missed. */
    public static final double FORECAST_PRECISION = 80;

    /** So many times a step of rounding is far above it, and still shows only the same place. */
    public static final double ABOVE_ROUNDING = 1e6;

    // Exponents of the law by which f grows away from a place.

    /** A logarithm has the exponent 0. A cusp flatter than this cannot be told from it. */
    public static final double POLE_EXPONENT = 0.03;

    /** Noise does not grow with distance, so a flatter law than this predicts nothing. */
    public static final double FLATTEST = 0.1;

    /** Multiplicities and orders are whole numbers, so one within this share is taken for that. */
    public static final double NEARLY_WHOLE = 0.05;

    /** Two estimates that differ by no more are of one law. */
    public static final double SAME_EXPONENT = 0.25;

    /** Up to this exponent, or this ratio of two slopes, a root is a simple one. */
    public static final double SIMPLE = 1.2;

    /** Interpolation does better than a power of f that is within this factor of 1. */
    public static final double NEARLY_STRAIGHT = 1.4;

    private Tolerances() {}
}
