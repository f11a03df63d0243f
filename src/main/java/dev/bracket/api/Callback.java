package dev.bracket.api;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

@Schema(description = "A function behind an HTTP endpoint, such as `{\"url\": \"http://127.0.0.1:5000/f\"}`.")
public record Callback(
        @Schema(description = "The http or https URL that the service POSTs to.")
        @NotBlank(message = "is missing. Give the http or https URL of your function.")
        @Size(max = 4096, message = "is over 4096 characters. Send data in params.")
        String url,

        @Schema(description = """
                `simple` (the default) sends `{"x", "params"}` and expects `{"fx"}` or a number. `vector` sends \
                lists, once per round of a batch. `umbridge` calls a UM-Bridge model server.""") @Nullable Protocol protocol,

        @Schema(description = "The UM-Bridge model's name; default `forward`. For `umbridge` only.") @Nullable
        String model,

        @Schema(description = "Sent as `Authorization: Bearer ...`, and never logged.")
        @Pattern(regexp = "^[ -~]{1,8192}$", message = "must be 1 to 8192 printable ASCII characters, on one line.")
        @Nullable
        String token,

        @Schema(description = "The deadline for each call; default 30.")
        @Positive(message = "must be above 0. Leave it out for 30 seconds.")
        @Nullable
        Double timeoutSeconds) {

    /** Omits the token and the URL, which may hold secrets: Spring's debug log prints request bodies. */
    @Override
    public String toString() {
        return "Callback[protocol=" + protocol + "]";
    }
}
