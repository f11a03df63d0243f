package dev.bracket.api;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A search whose function the caller evaluates. Send the same options every time.")
public record NextRequest(
        @Nullable SearchOptions options,

        @Schema(description = "Every evaluation so far, in order, with x exactly as it was asked for.") @Nullable
        List<Evaluation> history,

        @Schema(description = FunctionRequest.KNOWN) @Nullable
        List<Evaluation> known) {}
