package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "Equally long lists, one entry per row. What a row lacks is null. With `sensitivity`, each key has a list `sensitivity.KEY`.")
public record TableAnswer(
        @ArraySchema(arraySchema = @Schema(description = "As for a search, or `error`.", requiredMode = REQUIRED))
        List<String> status,

        @ArraySchema(
                arraySchema = @Schema(description = "The refined point, else the best.", requiredMode = REQUIRED),
                schema = @Schema(types = {"number", "null"}))
        List<@Nullable Double> x,

        @ArraySchema(
                arraySchema = @Schema(description = "The value there.", requiredMode = REQUIRED),
                schema = @Schema(types = {"number", "null"}))
        List<@Nullable Double> fx,

        @ArraySchema(
                arraySchema = @Schema(description = "The x of the bracket's left end.", requiredMode = REQUIRED),
                schema = @Schema(types = {"number", "null"}))
        List<@Nullable Double> lo,

        @ArraySchema(
                arraySchema = @Schema(description = "The x of its right end.", requiredMode = REQUIRED),
                schema = @Schema(types = {"number", "null"}))
        List<@Nullable Double> hi,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "`refined.error`, or without `refine` the distance from `x` to the farther end of the bracket.",
                                requiredMode = REQUIRED),
                schema = @Schema(types = {"number", "null"}))
        List<@Nullable Double> error,

        @ArraySchema(
                arraySchema = @Schema(description = "As for a search.", requiredMode = REQUIRED),
                schema = @Schema(types = {"integer", "null"}))
        List<@Nullable Integer> fncalls,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "Null if converged without warnings; else the message, or the error's detail.",
                                requiredMode = REQUIRED),
                schema = @Schema(types = {"string", "null"}))
        List<@Nullable String> message,

        @ArraySchema(arraySchema = @Schema(description = "As for a search; false for an error."))
        List<Boolean> proven,

        @ArraySchema(
                arraySchema = @Schema(description = SearchResult.BOUND + " Absent unless `find` is `best`."),
                schema = @Schema(types = {"number", "null"}))
        @Nullable
        List<@Nullable Double> bound,

        @ArraySchema(
                arraySchema = @Schema(description = "With `margin` or `confidence`: the interval's left end."),
                schema = @Schema(types = {"number", "null"}))
        @Nullable
        List<@Nullable Double> from,

        @ArraySchema(
                arraySchema = @Schema(description = "Its right end."),
                schema = @Schema(types = {"number", "null"}))
        @Nullable
        List<@Nullable Double> to,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "`x`, if the row converged, met its tolerance and has no warning; else null. Read this column first."),
                schema = @Schema(types = {"number", "null"}))
        List<@Nullable Double> solution,

        @ArraySchema(
                arraySchema =
                        @Schema(
                                description =
                                        "Null beside a solution. Else `params` for an empty cell that the function reads, or the first that applies of: an error's code, a status that did not converge, a warning's code, `maxfun`, `unrefined`."),
                schema = @Schema(types = {"string", "null"}))
        List<@Nullable String> doubt,

        @Schema(hidden = true) @JsonAnyGetter Map<String, List<@Nullable Double>> sensitivities) {

    /** Those that are present, by name and in order. */
    public Map<String, List<?>> columns() {
        List<@Nullable List<?>> fixed =
                Arrays.asList(status, x, fx, lo, hi, error, fncalls, message, proven, bound, from, to, solution, doubt);
        Map<String, List<?>> columns = new LinkedHashMap<>();
        for (int i = 0; i < fixed.size(); i++) {
            List<?> column = fixed.get(i);
            if (column != null) {
                columns.put(TableAnswer.class.getRecordComponents()[i].getName(), column);
            }
        }
        columns.putAll(sensitivities);
        return columns;
    }
}
