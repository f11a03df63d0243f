package dev.bracket.core;

import java.util.Locale;

/** How a search chooses its points. */
public enum Method {
    /** {@link #PARABOLIC} while that works, then strategies for limits, ties and non-finite values. */
    AUTO,
    /** Golden-ratio steps downhill, with parabolic jumps. */
    PARABOLIC,
    /** Steps downhill that grow like the Fibonacci numbers. */
    SCMUTILS;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** The name used over HTTP. */
    @Override
    public String toString() {
        return label;
    }
}
