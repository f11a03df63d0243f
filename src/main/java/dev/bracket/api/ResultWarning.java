package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.bracket.core.Warning;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Warning", description = "A reason to take a result with care.")
public record ResultWarning(
        @Schema(
                description =
                        "`noisy`, `level`, `imprecise`, `rounding`, `failed-evaluations`, `params`, `reading` or `nan`. More may be added.",
                requiredMode = REQUIRED)
        String code,

        @Schema(description = "What was seen. The result's `message` ends with it.", requiredMode = REQUIRED)
        String message) {
    static @Nullable List<ResultWarning> of(List<Warning> warnings) {
        return warnings.isEmpty()
                ? null
                : warnings.stream()
                        .map(warning -> new ResultWarning(warning.code(), warning.message()))
                        .toList();
    }
}
