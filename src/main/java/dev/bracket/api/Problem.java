package dev.bracket.api;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "An error, as RFC 9457 problem details.")
public record Problem(
        @Schema(description = "The kind of error, as a URN that ends in `code`.", requiredMode = REQUIRED)
        String type,

        @Schema(description = "A short name for the kind of error.", requiredMode = REQUIRED)
        String title,

        @Schema(description = "The HTTP status.", requiredMode = REQUIRED)
        int status,

        @Schema(description = "The kind of error, for programs.", requiredMode = REQUIRED)
        ErrorCode code,

        @Schema(description = "The cause and the fix.", requiredMode = REQUIRED)
        String detail,

        @Schema(description = "The line in the function's text, from 1.") @Nullable
        Integer line,

        @Schema(description = "The column in that line, from 1.") @Nullable
        Integer column,

        @Schema(description = "The history entry that does not fit, from 0.") @Nullable
        Integer index,

        @Schema(description = "The x that the search asks for at that index.") @Nullable
        Double expectedX,

        @Schema(description = "Where the function was being evaluated.") @Nullable
        Double x,

        @Schema(description = "The evaluations so far. Send them back as `history` to resume.") @Nullable
        List<Evaluation> trace) {

    public static Problem of(ErrorCode code, String detail) {
        return of(code.status(), code, detail);
    }

    /** For protocol errors whose status has no code of its own. */
    public static Problem of(int status, ErrorCode code, String detail) {
        return new Problem(
                "urn:bracket:problem:" + code, code.title(), status, code, detail, null, null, null, null, null, null);
    }

    public Problem atPosition(int newLine, int newColumn) {
        return new Problem(type, title, status, code, detail, newLine, newColumn, index, expectedX, x, trace);
    }

    public Problem atHistoryEntry(int newIndex, @Nullable Double newExpectedX) {
        return new Problem(type, title, status, code, detail, line, column, newIndex, newExpectedX, x, trace);
    }

    public Problem withoutTrace() {
        return new Problem(type, title, status, code, detail, line, column, index, expectedX, x, null);
    }

    public Problem whileEvaluating(double newX, List<Evaluation> newTrace) {
        return new Problem(type, title, status, code, detail, line, column, index, expectedX, newX, newTrace);
    }

    public Problem withAdvice(String advice) {
        return new Problem(type, title, status, code, detail + " " + advice, line, column, index, expectedX, x, trace);
    }
}
