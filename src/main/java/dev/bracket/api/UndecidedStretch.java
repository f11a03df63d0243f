package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.bracket.core.Report;
import dev.bracket.core.Undecided;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Undecided", description = "A stretch that a proof over a range left open.")
public record UndecidedStretch(
        @Schema(description = "Its left end.", requiredMode = REQUIRED)
        double from,

        @Schema(description = "Its right end.", requiredMode = REQUIRED)
        double to,

        @Schema(
                description =
                        "`break` (a pole, jump or edge, a few doubles wide), `rounding`, `overflow` or `budget`. More may be added.",
                requiredMode = REQUIRED)
        String reason) {

    static @Nullable List<UndecidedStretch> allOf(Report report) {
        List<Undecided> open = report.undecided();
        return open.isEmpty()
                ? null
                : open.stream()
                        .map(each -> new UndecidedStretch(each.from(), each.to(), each.reason()))
                        .toList();
    }
}
