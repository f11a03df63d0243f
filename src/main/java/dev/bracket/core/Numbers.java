package dev.bracket.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Numbers as people read them in a sentence. */
public final class Numbers {
    private static final int BRIEF_DIGITS = 6;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private Numbers() {}

    /** With all the digits needed to read the same double back. */
    public static String exact(double value) {
        String text = Double.toString(value + 0.0);
        if (text.endsWith(".0")) {
            return text.substring(0, text.length() - 2);
        }
        return text.indexOf('E') < 0 ? text : text.replace(".0E", "E").replace('E', 'e');
    }

    /** To six significant digits. */
    public static String brief(double value) {
        return rounded(value, BRIEF_DIGITS, RoundingMode.HALF_EVEN);
    }

    /** With enough digits to tell apart two values that differ by {@code spacing}. */
    public static String resolving(double value, double spacing) {
        return rounded(value, digitsToResolve(value, spacing), RoundingMode.HALF_EVEN);
    }

    /** "low and high", rounded outward so that what lies between the numbers also lies between their texts. */
    static String interval(double low, double high) {
        int digits = digitsToResolve(Math.max(Math.abs(low), Math.abs(high)), high - low);
        return rounded(low, digits, RoundingMode.FLOOR) + " and " + rounded(high, digits, RoundingMode.CEILING);
    }

    /** To two significant digits. */
    static String roughly(double value) {
        return rounded(value, 2, RoundingMode.HALF_EVEN);
    }

    /** "value ± error", with the digits that the error supports, and an error that also covers those left out. */
    static String withError(double value, double error) {
        if (!(error > 0) || error == Double.MAX_VALUE) {
            return exact(value);
        }
        int digits = (int) (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error))) + 2;
        String shown = value == 0 || digits < 1 ? "0" : rounded(value, digits, RoundingMode.HALF_EVEN);
        return shown + " ± " + rounded(error + Math.abs(value - Double.parseDouble(shown)), 2, RoundingMode.CEILING);
    }

    private static int digitsToResolve(double value, double spacing) {
        double needed = Math.log10(Math.abs(value) / spacing) + 3;
        return needed > BRIEF_DIGITS ? (int) needed : BRIEF_DIGITS;
    }

    private static String rounded(double value, int digits, RoundingMode mode) {
        if (value == 0 || !Double.isFinite(value) || digits > EXACT_DIGITS) {
            return exact(value);
        }
        int decimals = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (decimals < 0 || decimals >= POWERS_OF_TEN.length) {
            BigDecimal decimal = BigDecimal.valueOf(value).round(new MathContext(digits, mode));
            return decimal.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
        }
        // Batches write one message per problem, so the usual range avoids BigDecimal.
        double scale = POWERS_OF_TEN[decimals];
        double units = Math.rint(value * scale);
        if (mode == RoundingMode.FLOOR && units / scale > value) {
            units--;
        } else if (mode == RoundingMode.CEILING && units / scale < value) {
            units++;
        }
        return exact(units / scale);
    }
}
