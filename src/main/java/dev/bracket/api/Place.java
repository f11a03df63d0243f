package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.bracket.core.Find;
import dev.bracket.core.Report;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "One of several optima or roots.")
public record Place(
        @Schema(description = "Where it is.", requiredMode = REQUIRED)
        double x,

        @Schema(description = "The value there.", requiredMode = REQUIRED)
        double fx,

        @Schema(description = "It lies within this distance of `x`.", requiredMode = REQUIRED)
        double error) {
    static @Nullable List<Place> allOf(Report report) {
        return report.options().find() == Find.ALL
                ? report.all().stream()
                        .map(at -> new Place(at.x(), at.fx(), at.error()))
                        .toList()
                : null;
    }
}
