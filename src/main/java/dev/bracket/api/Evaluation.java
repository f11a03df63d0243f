package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.bracket.core.Point;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Point", description = "An x and the function's own value there.")
public record Evaluation(
        @Schema(description = "The argument.", requiredMode = REQUIRED)
        double x,

        @Schema(
                description = "f(x). On input, `nan`, `inf`, `-inf` and null (NaN) are read too.",
                implementation = Value.class,
                requiredMode = REQUIRED)
        double fx) {

    /** A double that may be non-finite. Not oneOf: Java clients read "NaN" as both forms, and would then refuse it. */
    @Schema(
            description = "A number, or a word for a non-finite one.",
            anyOf = {Double.class, NonFinite.class})
    interface Value {}

    @Schema(description = "How non-finite values are written.", enumAsRef = true)
    enum NonFinite {
        @JsonProperty("NaN")
        NAN,
        @JsonProperty("Infinity")
        INFINITY,
        @JsonProperty("-Infinity")
        MINUS_INFINITY
    }

    public static Evaluation of(Point point) {
        return new Evaluation(point.x(), point.fx());
    }

    public static List<Evaluation> of(List<Point> points) {
        return points.stream().map(Evaluation::of).toList();
    }

    public static List<Point> toPoints(List<Evaluation> evaluations) {
        return evaluations.stream().map(Evaluation::toPoint).toList();
    }

    public Point toPoint() {
        return new Point(x, fx);
    }

    static @Nullable Evaluation among(List<Point> points, int index) {
        return index < points.size() ? of(points.get(index)) : null;
    }
}
