package dev.bracket.web.openapi;

import dev.bracket.api.RootResult;
import dev.bracket.api.SearchResult;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.responses.ApiResponses;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.http.MediaType;

/** The parts of the OpenAPI document that routes share. */
public final class Docs {
    public static final String SVG = "image/svg+xml";
    public static final String SEARCH = """
            A search that ran answers 200, found or not: read `status`. With `Accept: application/x-ndjson` it streams \
            one Point per evaluation, then `{"result": ...}` or `{"error": ...}`.""";
    public static final String BATCH = """
            Searches run in lockstep, so a `vector` callback is called once per round. A problem that is invalid or \
            whose function fails gets `error`, and the others go on.""";
    public static final String TABLE = "A batch with a data frame in and out: `pandas.DataFrame(answer.json())` works.";
    public static final String NEXT = """
            For a function that the service cannot call. Evaluate at `x`, append the point to `history` and ask again, \
            until `done`. The service keeps no state.""";
    public static final String PLOT =
            "Runs the search and draws it. A script also gets its curve; a callback is not called for that.";

    private static final String STREAM = "One Point per line, then a line with `result` or `error`.";

    private Docs() {}

    @Retention(RetentionPolicy.RUNTIME)
    @ApiResponse(responseCode = "200", description = "The answer.", useReturnTypeSchema = true)
    public @interface Ok {}

    @Retention(RetentionPolicy.RUNTIME)
    @ApiResponse(
            responseCode = "200",
            description = "The search ran.",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = SearchResult.class)),
                @Content(
                        mediaType = MediaType.APPLICATION_NDJSON_VALUE,
                        schema = @Schema(type = "string", description = STREAM))
            })
    public @interface SearchAnswer {}

    @Retention(RetentionPolicy.RUNTIME)
    @ApiResponse(
            responseCode = "200",
            description = "The search ran.",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = RootResult.class)),
                @Content(
                        mediaType = MediaType.APPLICATION_NDJSON_VALUE,
                        schema = @Schema(type = "string", description = STREAM))
            })
    public @interface RootAnswer {}

    @Retention(RetentionPolicy.RUNTIME)
    @ApiResponse(
            responseCode = "200",
            description = "The picture.",
            content = @Content(mediaType = SVG, schema = @Schema(type = "string", format = "binary")))
    public @interface PlotAnswer {}

    /** {@link OpenApiConfig} gives each of them the body that all errors have. */
    @Retention(RetentionPolicy.RUNTIME)
    @ApiResponses({
        @ApiResponse(responseCode = "400", description = "`invalid-request`: `detail` names the field and the fix."),
        @ApiResponse(responseCode = "401", description = "`unauthorized`: the API key is missing or wrong."),
        @ApiResponse(
                responseCode = "403",
                description = "`forbidden-origin`: a foreign Origin or Host. `callback-refused`: a forbidden address."),
        @ApiResponse(responseCode = "413", description = "`too-large`: over one of the limits at /api/v1/limits."),
        @ApiResponse(
                responseCode = "422",
                description =
                        "`script-syntax`, `script-error`, `script-timeout`, `script-memory`, `history-mismatch`."),
        @ApiResponse(responseCode = "502", description = "`callback-failed`: no usable reply."),
        @ApiResponse(responseCode = "503", description = "`busy`: retry after `Retry-After` seconds."),
        @ApiResponse(
                responseCode = "504",
                description = "`callback-timeout`: a call or the whole request took too long.")
    })
    public @interface Errors {}
}
