package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.bracket.core.Point;
import dev.bracket.core.Refined;
import dev.bracket.core.Report;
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
        List<@Nullable String> message,

        @ArraySchema(arraySchema = @Schema(description = "As for a search; false for an error."))
        List<Boolean> proven) {

    public static TableAnswer withRoomFor(int rows) {
        return new TableAnswer(
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows),
                new ArrayList<>(rows));
    }

    public void add(Report report) {
        Optional<Point> point =
                report.refined().map(at -> new Point(at.x(), at.fx())).or(report::best);
        List<Point> bracket = report.converged() ? report.bracket() : List.of();
        boolean plain = report.converged()
                && report.warnings().isEmpty()
                && report.refined().map(Refined::converged).orElse(true);
        status.add(report.status());
        x.add(point.map(Point::x).orElse(null));
        fx.add(point.map(Point::fx).orElse(null));
        lo.add(bracket.isEmpty() ? null : bracket.get(0).x());
        hi.add(bracket.isEmpty() ? null : bracket.get(bracket.size() - 1).x());
        error.add(report.refinedError().isPresent() ? report.refinedError().getAsDouble() : null);
        fncalls.add(report.fncalls());
        proven.add(report.proven());
        message.add(plain ? null : report.message());
    }

    public void add(Problem problem) {
        status.add("error");
        List.of(x, fx, lo, hi, error).forEach(column -> column.add(null));
        fncalls.add(null);
        proven.add(false);
        message.add(problem.detail());
    }
}
