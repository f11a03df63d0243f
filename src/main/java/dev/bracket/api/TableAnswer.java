package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.bracket.core.Point;
import dev.bracket.core.Refined;
import dev.bracket.core.Result;
import dev.bracket.core.Triple;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Schema(description = "Equally long lists, one entry per row. What a row lacks is null.")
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
                arraySchema = @Schema(description = "`refined.error`.", requiredMode = REQUIRED),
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
        List<@Nullable String> message) {

    public static TableAnswer withRoomFor(int rows) {
        return new TableAnswer(
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows));
    }

    public void add(Result result) {
        Optional<Point> point =
                result.refined().map(at -> new Point(at.x(), at.fx())).or(result::best);
        Optional<Triple> bracket = result.bracket();
        boolean plain = result.status().converged()
                && result.warnings().isEmpty()
                && result.refined().map(Refined::converged).orElse(true);
        status.add(result.status().toString());
        x.add(point.map(Point::x).orElse(null));
        fx.add(point.map(Point::fx).orElse(null));
        lo.add(bracket.map(ends -> ends.a().x()).orElse(null));
        hi.add(bracket.map(ends -> ends.c().x()).orElse(null));
        error.add(result.refinedError().isPresent() ? result.refinedError().getAsDouble() : null);
        fncalls.add(result.fncalls());
        message.add(plain ? null : result.message());
    }

    public void add(Problem problem) {
        status.add("error");
        List.of(x, fx, lo, hi, error).forEach(column -> column.add(null));
        fncalls.add(null);
        message.add(problem.detail());
    }
}
