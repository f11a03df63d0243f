package dev.bracket.api;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Schema(description = "One search. Give exactly one of `function` and `callback`.")
public record SearchRequest(
        @Schema(description = FUNCTION) @Nullable String function,
        @Schema(description = VARIABLE) @Nullable String variable,
        @Schema(description = LANGUAGE) @Nullable Language language,
        @Valid @Nullable Callback callback,
        @Schema(description = PARAMS) @Nullable Params params,
        @Nullable SearchOptions options,
        @Schema(description = HISTORY) @Nullable List<Evaluation> history,
        @Schema(description = KNOWN) @Nullable List<Evaluation> known)
        implements FunctionRequest {

    @Override
    public Stream<SearchOptions> allOptions() {
        return Stream.ofNullable(options);
    }
}
