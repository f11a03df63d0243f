package dev.bracket.core;

import java.util.Locale;

/** How much of the range between {@code xmin} and {@code xmax} a search answers for. */
public enum Find {
    /** An optimum or root near the starts. */
    LOCAL,
    /** The best optimum in the range. */
    BEST,
    /** Every optimum or root in the range. */
    ALL;

    /** The name used over HTTP. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
