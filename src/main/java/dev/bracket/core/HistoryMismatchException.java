package dev.bracket.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A replayed evaluation that cannot belong to the search. */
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
        boolean rounded = isCutShort(given, expected, true) || Math.abs(given - expected) <= 1e-4 * Math.abs(expected);
        String advice = rounded
                ? "It looks rounded: send each x back with all its digits."
                : "Send the evaluations in their original order, with the goal, options and known points that produced them.";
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

    static HistoryMismatchException outside(int index, double given, @Nullable Double expected) {
        return new HistoryMismatchException(
                index,
                expected,
                "history[%d] has x = %s, which is not finite, outside xmin and xmax, or not whole under integer. Drop it, or change the options."
                        .formatted(index, Numbers.exact(given)));
    }

    static HistoryMismatchException repeated(int index, double given, @Nullable Double expected) {
        return new HistoryMismatchException(
                index,
                expected,
                "history[%d] repeats x = %s. Drop it, and send each x back once, with all its digits."
                        .formatted(index, Numbers.exact(given)));
    }

    /**
     * Whether {@code given} is {@code expected} with digits dropped. Unless every release expects the same x there, a short
     * number near it, or one that differs only in the last bits, is taken for another release's point.
     */
    static boolean isCutShort(double given, double expected, boolean sameInEveryRelease) {
        if (!Double.isFinite(given)) {
            return false;
        }
        BigDecimal written = new BigDecimal(Numbers.exact(given)).stripTrailingZeros();
        BigDecimal exact = BigDecimal.valueOf(expected);
        boolean dropped = Stream.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN)
                .anyMatch(mode -> exact.setScale(written.scale(), mode).compareTo(written) == 0);
        double difference = Math.abs(given - expected);
        boolean telling = (written.precision() >= 5 || written.scale() >= 4)
                && difference > Math.max(1e-3 * written.ulp().doubleValue(), 64 * Math.ulp(expected));
        return dropped && (sameInEveryRelease ? written.scale() > 0 : telling);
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
