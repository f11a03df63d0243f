package dev.bracket.api;

import org.jspecify.annotations.Nullable;

/** The last line of a stream; each line before it is an {@link Evaluation}. */
public record StreamEnd(
        @Nullable SearchResult result, @Nullable Problem error) {}
