package dev.bracket.api;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;

/** The {@code code} of a problem, with its HTTP status. */
@Schema(enumAsRef = false)
public enum ErrorCode {
    INVALID_REQUEST(400, "Invalid request"),
    UNAUTHORIZED(401, "Unauthorized"),
    FORBIDDEN_ORIGIN(403, "Forbidden origin"),
    CALLBACK_REFUSED(403, "Callback refused"),
    NOT_FOUND(404, "Not found"),
    METHOD_NOT_ALLOWED(405, "Method not allowed"),
    TOO_LARGE(413, "Too large"),
    SCRIPT_SYNTAX(422, "The function is not valid JavaScript"),
    SCRIPT_ERROR(422, "The function failed"),
    SCRIPT_TIMEOUT(422, "The function ran out of time"),
    SCRIPT_MEMORY(422, "The function ran out of memory"),
    HISTORY_MISMATCH(422, "The history does not fit this search"),
    INTERNAL_ERROR(500, "Internal error"),
    CALLBACK_FAILED(502, "The callback failed"),
    BUSY(503, "Busy"),
    CALLBACK_TIMEOUT(504, "The callback ran out of time");

    private final int status;
    private final String title;

    ErrorCode(int status, String title) {
        this.status = status;
        this.title = title;
    }

    public int status() {
        return status;
    }

    public String title() {
        return title;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
