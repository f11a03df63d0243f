package dev.bracket.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Schema(description = "One function and many problems. What is given here is shared by all of them.")
public record BatchRequest(
        @Schema(description = FUNCTION) @Nullable String function,
        @Schema(description = VARIABLE) @Nullable String variable,
        @Schema(description = LANGUAGE) @Nullable Language language,
        @Valid @Nullable Callback callback,
        @Schema(description = PARAMS) @Nullable Params params,
        @Nullable SearchOptions options,
        @Schema(description = HISTORY) @Nullable List<Evaluation> history,
        @Schema(description = KNOWN) @Nullable List<Evaluation> known,

        @ArraySchema(
                arraySchema = @Schema(description = "The problems."),
                schema = @Schema(implementation = BatchEntry.Overrides.class))
        @JsonSetter(contentNulls = Nulls.SET)
        @NotNull(message = "is missing. Give a list of objects, each with its own params or options.")
        List<BatchEntry> problems)
        implements FunctionRequest {

    @Override
    public Stream<SearchOptions> allOptions() {
        return Stream.concat(
                Stream.ofNullable(options),
                problems.stream()
                        .flatMap(entry ->
                                Stream.ofNullable(entry instanceof BatchEntry.Overrides own ? own.options() : null)));
    }
}
