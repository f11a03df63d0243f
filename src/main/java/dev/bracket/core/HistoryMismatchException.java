package dev.bracket.core;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A replayed evaluation that is not the one the search asks for. */
public final class HistoryMismatchException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int index;
    private final @Nullable Double expectedX;

    private HistoryMismatchException(int index, @Nullable Double expectedX, String message) {
        super(message);
        this.index = index;
        this.expectedX = expectedX;
    }

    static HistoryMismatchException wrongX(int index, double given, double expected) {
        String advice = looksRounded(given, expected)
                ? "It looks rounded: send each x back with all its digits."
                : "Send the evaluations in their original order, with the goal and options that produced them.";
        return new HistoryMismatchException(
                index,
                expected,
                "history[%d] has x = %s, but the search asks for x = %s. %s"
                        .formatted(index, Numbers.exact(given), Numbers.exact(expected), advice));
    }

    static HistoryMismatchException surplus(int index) {
        return new HistoryMismatchException(
                index,
                null,
                "history[" + index + "] comes after the search has ended. Drop it and what follows, or use the"
                        + " options (caps and refine too) that produced this history.");
    }

    private static boolean looksRounded(double given, double expected) {
        if (!Double.isFinite(given)) {
            return false;
        }
        int decimals = BigDecimal.valueOf(given).stripTrailingZeros().scale();
        double error = Math.abs(given - expected);
        boolean cutShort = decimals > 0 && error < Math.pow(10, -decimals);
        return cutShort || error <= 1e-4 * Math.abs(expected);
    }

    /** The position of the entry in the history, from 0. */
    public int index() {
        return index;
    }

    /** The x that the search asks for there; empty if it had already ended. */
    public OptionalDouble expectedX() {
        return expectedX == null ? OptionalDouble.empty() : OptionalDouble.of(expectedX);
    }
}
