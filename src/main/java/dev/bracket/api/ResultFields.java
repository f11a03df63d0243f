package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes once the fields that the results for an optimum and for a root have in common. */
interface ResultFields {
    @Schema(
            description =
                    "Whether rigorous bounds on a formula showed this answer to be true. The message says what was shown.")
    boolean proven();

    @Schema(description = "The outcome in words; on failure also what to try.", requiredMode = REQUIRED)
    String message();

    @Schema(description = "Absent if there are none.")
    @Nullable
    List<ResultWarning> warnings();

    @Schema(description = "Every evaluation, refinement and history included.", requiredMode = REQUIRED)
    int fncalls();

    @Schema(description = "Steps taken to bracket, without starts, scan and refinement.", requiredMode = REQUIRED)
    int iterations();

    @Schema(description = "What a proof over a range left open, by x; at most 100. Absent if nothing was.")
    @Nullable
    List<UndecidedStretch> undecided();

    @Schema(description = "With `trace`: every evaluation, in order.")
    @Nullable
    List<Evaluation> trace();

    @Schema(
            description =
                    "With `sensitivity`: dx/d(key) for each number in `params` that f reads; null where there is no derivative.",
            implementation = Object.class,
            types = "object")
    @Nullable
    Sensitivity sensitivity();

    @Schema(description = FunctionRequest.READ)
    @Nullable
    String read();
}
