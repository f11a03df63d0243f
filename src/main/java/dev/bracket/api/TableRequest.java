package dev.bracket.api;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.Find;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Schema(description = "A batch in the shape of a data frame: one search per row.")
public record TableRequest(
        @Schema(description = FUNCTION) @Nullable String function,
        @Schema(description = VARIABLE) @Nullable String variable,
        @Schema(description = LANGUAGE) @Nullable Language language,
        @Valid @Nullable Callback callback,
        @Schema(description = PARAMS) @Nullable Params params,
        @Nullable SearchOptions options,
        @Schema(hidden = true) @Nullable List<Evaluation> history,
        @Schema(hidden = true) @Nullable List<Evaluation> known,

        @Schema(
                description = "Equally long lists. Row i gets `params.c` = `columns.c[i]`.",
                requiredMode = Schema.RequiredMode.REQUIRED)
        @Nullable
        Columns columns,

        @Schema(
                description =
                        "Lists for `guess`, `xa`, `xb`, `xmin` and `xmax`, one cell for each row. A null cell leaves the shared option.")
        @Nullable
        Columns optionColumns)
        implements FunctionRequest {

    /** The same problems as a batch. Asking for something that a row has no room for is an {@link ApiException}. */
    public BatchRequest toBatch() {
        if (history != null || known != null) {
            throw ApiException.invalid("A table takes no " + (history != null ? "history" : "known points")
                    + ". Remove it, or use /batch.");
        }
        if (options != null && Boolean.TRUE.equals(options.trace())) {
            throw ApiException.invalid("A table has no room for trace. Remove it, or use /batch.");
        }
        if (options != null && options.find() == Find.ALL) {
            throw ApiException.invalid("A table has no room for what find: \"all\" lists. Use /batch.");
        }
        if (columns == null && optionColumns == null) {
            throw ApiException.invalid(
                    "columns is missing. Give an object of equally long lists, such as one under c for params.c.");
        }
        OptionColumns own = new OptionColumns(optionColumns == null ? Map.of() : optionColumns.cells());
        List<Params> rows = columns == null
                ? Collections.nCopies(requireNonNull(optionColumns).rows().size(), Params.NONE)
                : columns.rows();
        own.requireFit(rows.size(), columns == null ? Set.of() : columns.cells().keySet(), function);
        List<BatchEntry> problems = new ComputedList<>(rows.size(), row -> own.entry(row, rows.get(row)));
        return new BatchRequest(function, variable, language, callback, params, options, null, null, problems);
    }
}
