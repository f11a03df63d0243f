package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "One outcome per problem.")
public record RootBatchAnswer(
        @Schema(description = "In the order of `problems`.", requiredMode = REQUIRED)
        List<Outcome> results,

        @Schema(description = FunctionRequest.READ) @Nullable
        String read) {

    @Schema(
            name = "RootBatchOutcome",
            description = "What that problem alone would have got: a result's fields, or `error` alone.")
    public record Outcome(
            @JsonUnwrapped @Nullable RootResult result,
            @Nullable Problem error) {}
}
