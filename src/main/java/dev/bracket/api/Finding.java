package dev.bracket.api;

import dev.bracket.core.Report;
import org.jspecify.annotations.Nullable;

/**
 * What an answer is made from.
 *
 * @param read the JavaScript that ran, if it is not what was sent
 */
public record Finding(
        Report report,
        boolean traced,
        @Nullable String read,
        @Nullable Sensitivity sensitivity) {}
