package dev.bracket.api;

import org.jspecify.annotations.Nullable;

/** How one problem ended. It is the last line of a stream, where each line before it is an {@link Evaluation}. */
public record ResultOrError<R>(@Nullable R result, @Nullable Problem error) {}
