package dev.bracket.core.model;

/**
 * The thresholds that several methods share, by which a search calls two things equal or a thing negligible. A threshold
 * that only one class uses stands in that class. The checker of proofs uses none of them.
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
    public static final double FINE = 0x1p-20;

    /** The fifth root of the precision, by which rounding blurs a fivefold root. Further out, f shows its shape. */
    public static final double COARSE = 0x1p-10;

    /** Doubles are dense without end at zero, so the last bit is never less than this share of the length. */
    public static final double LAST_BIT_AT_ZERO = 0x1p-70;

    /** While an optimum may be at zero, its tolerance is relative to this share of the problem. */
    public static final double SIZE_AT_ZERO = 1e-3;

    /** A larger x is taken for an offset, unless the caller's starts or limits are that far apart. */
    public static final double LARGEST_UNSTATED = 100;

    /** Even beside a huge offset, the length is this share of it. A shorter one would leave no room between shape and rounding. */
    public static final double LEAST_SHARE_OF_OFFSET = 0x1p-24;

    /** The zero or the vertex of a model is wanted to this share, which is far better than the model is. */
    public static final double MODEL_PRECISION = 0x1p-24;

    // Shares of a rise or a fall of f.

    /**
     * Rounding at an asymptote, a pole or a hole can make a dip of this share of the range of f. Ordinary rounding
     * cannot.
     */
    public static final double SHALLOW = 0x1p-12;

    // Ratios of two lengths, or of two differences in f.

    /** A slope or a value within this share of its prediction confirms the prediction. */
    public static final double IN_LINE = 0.01;

    /** Two distances, or a value and its prediction, agree if they are within this factor. */
    public static final double SAME_SIZE = 2;

    /** The curvature of a corner, a cusp or a flat bottom varies by more than this over a few samples. */
    public static final double EVEN_CURVATURE = 3;

    /** A rise that is so many times what the samples around it predict does not belong to their slope. */
    public static final double STEEP = 3;

    /** Values tie within so many ulps, or so many times the amplitude of noise, since errors add up and have tails. */
    public static final double TIE_FACTOR = 4;

    /** A difference that is so many times its rounding error is mostly signal. */
    public static final double SIGNIFICANT = 16;

    /** A distance so many times another leaves room between them for something that no sample shows. */
    public static final double FAR_APART = 16;

    /** A length so many times another is on another scale. */
    public static final double OTHER_SCALE = 64;

    /** So many times a step of rounding is far above rounding, and still close enough to show the same place. */
    public static final double ABOVE_ROUNDING = 1e6;

    // Exponents of the law by which f grows away from a place.

    /** A logarithm has the exponent 0. A cusp flatter than this cannot be told from it. */
    public static final double POLE_EXPONENT = 0.03;

    /** Two estimates that differ by no more are of one law. */
    public static final double SAME_EXPONENT = 0.25;

    /** Up to this exponent, or this ratio of two slopes, a root is a simple one. */
    public static final double SIMPLE_ROOT = 1.2;

    private Tolerances() {}
}
