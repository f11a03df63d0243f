package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Where to evaluate next, or the result.")
public record NextAnswer(
        @Schema(description = "Whether the search has ended.", requiredMode = REQUIRED)
        boolean done,

        @Schema(description = "Until done: evaluate here and append to `history`.", implementation = Double.class)
        @Nullable
        Number x,

        @Nullable SearchResult result) {}
