package dev.bracket.api;

import dev.bracket.core.Find;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A batch in the shape of a data frame: one search per row.")
public record TableRequest(
        @Schema(description = FUNCTION) @Nullable String function,
        @Valid @Nullable Callback callback,
        @Schema(description = PARAMS) @Nullable Params params,
        @Nullable SearchOptions options,
        @Schema(hidden = true) @Nullable List<Evaluation> history,
        @Schema(hidden = true) @Nullable List<Evaluation> known,

        @Schema(description = "Equally long lists. Row i gets `params.c` = `columns.c[i]`.")
        @NotNull(message = "is missing. Give an object of equally long lists, such as one under c for params.c.")
        Columns columns)
        implements FunctionRequest {

    /** The same problems as a batch. Asking for something that a row has no room for is a {@link Failure}. */
    public BatchRequest toBatch() {
        if (history != null || known != null) {
            throw Failure.invalid("A table takes no " + (history != null ? "history" : "known points")
                    + ". Remove it, or use /batch.");
        }
        if (options != null && Boolean.TRUE.equals(options.trace())) {
            throw Failure.invalid("A table has no room for trace. Remove it, or use /batch.");
        }
        if (options != null && options.find() == Find.ALL) {
            throw Failure.invalid("A table has no room for what find: \"all\" lists. Use /batch.");
        }
        List<BatchEntry> problems = columns.rows().stream()
                .<BatchEntry>map(row -> new BatchEntry.Overrides(row, null, null, null))
                .toList();
        return new BatchRequest(function, callback, params, options, null, null, problems);
    }
}
