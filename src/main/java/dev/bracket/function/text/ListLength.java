package dev.bracket.function.text;

import org.jspecify.annotations.Nullable;

/** The length of a list: that of a key of params, or else a count that is written in the text. */
public record ListLength(@Nullable String key, int count) {}
