package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonAlias;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Requests and answers of the four building blocks. */
public final class Steps {
    private static final String NEEDS_NUMBER = "is missing. Give a number.";
    private static final String NEEDS_POINT = "is missing. Give a point such as {\"x\": 0, \"fx\": 9}.";

    private Steps() {}

    @Schema(description = "A function and two places to evaluate it.")
    public record AscendingByRequest(
            @Schema(description = FUNCTION) @Nullable String function,
            @Schema(description = VARIABLE) @Nullable String variable,
            @Schema(description = LANGUAGE) @Nullable Language language,
            @Valid @Nullable Callback callback,
            @Schema(description = PARAMS) @Nullable Params params,

            @Schema(description = "Evaluated first.") @NotNull(message = NEEDS_NUMBER)
            Double a,

            @Schema(description = "Evaluated second.") @NotNull(message = NEEDS_NUMBER)
            Double b)
            implements FunctionRequest {}

    @Schema(description = "Both evaluations.")
    public record AscendingByAnswer(
            @Schema(description = "The lower value first; b first on a tie.", requiredMode = REQUIRED)
            List<Evaluation> points) {}

    @Schema(description = "Three finite points with different x.")
    public record ThreePoints(
            @NotNull(message = NEEDS_POINT) Evaluation a,
            @NotNull(message = NEEDS_POINT) Evaluation b,
            @NotNull(message = NEEDS_POINT) Evaluation c) {}

    @Schema(description = "The parabola's vertex is at b.x + p / q.")
    public record PiecesAnswer(
            @Schema(description = "The numerator.", requiredMode = REQUIRED)
            double p,

            @Schema(description = "The denominator: never negative, 0 if collinear.", requiredMode = REQUIRED)
            double q) {}

    @Schema(description = "The parabola's vertex.")
    public record VertexAnswer(
            @Schema(description = "Far downhill for collinear points; b.x for level ones.", requiredMode = REQUIRED)
            double x) {}

    @Schema(description = "A function and three of its points, in the order of travel and going downhill.")
    public record BracketStepRequest(
            @Schema(description = FUNCTION) @Nullable String function,
            @Schema(description = VARIABLE) @Nullable String variable,
            @Schema(description = LANGUAGE) @Nullable Language language,
            @Valid @Nullable Callback callback,
            @Schema(description = PARAMS) @Nullable Params params,
            @NotNull(message = NEEDS_POINT) Evaluation a,
            @NotNull(message = NEEDS_POINT) Evaluation b,
            @NotNull(message = NEEDS_POINT) Evaluation c,

            @Schema(description = "Longest jump, as a multiple of the last step; above 1, default 110.")
            @JsonAlias({"grow-limit", "grow_limit"})
            @Nullable
            Double growLimit)
            implements FunctionRequest {}

    @Schema(description = "The next three points, in the order of travel.")
    public record BracketStepAnswer(
            @Schema(requiredMode = REQUIRED) Evaluation a,
            @Schema(requiredMode = REQUIRED) Evaluation b,
            @Schema(requiredMode = REQUIRED) Evaluation c,

            @Schema(description = "Evaluations made: 1 or 2.", requiredMode = REQUIRED)
            int fncalls) {}
}
