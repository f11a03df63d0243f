package dev.bracket.api;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The last line of a stream; each line before it is a Point.")
public record StreamEnd(
        @Nullable SearchResult result, @Nullable Problem error) {}
