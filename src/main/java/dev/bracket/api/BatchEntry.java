package dev.bracket.api;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One element of {@code problems}. One that cannot be read must not fail the others, so it has a form of its own. */
public interface BatchEntry {

    @Schema(name = "BatchProblem", description = "One problem of a batch.")
    record Overrides(
            @Schema(description = "Keys that override the shared `params`.") @Nullable
            Params params,

            @Schema(description = "Keys that override the shared `options`.") @Nullable
            SearchOptions options,

            @Schema(description = FunctionRequest.HISTORY) @Nullable
            List<Evaluation> history,

            @Schema(description = FunctionRequest.KNOWN) @Nullable
            List<Evaluation> known)
            implements BatchEntry {}

    record Unreadable(Problem problem) implements BatchEntry {}
}
