package dev.bracket.api.json;

import dev.bracket.api.ApiException;
import dev.bracket.api.Callback;
import dev.bracket.api.Evaluation;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Rewords Jackson's errors, whose own messages name Java classes and may quote secrets. */
final class JsonErrors {
    private static final Pattern DUPLICATE = Pattern.compile("Duplicate (?:Object property|field) [\"'](.*)[\"']");

    private JsonErrors() {}

    /** {@code whole} names the value being read, for errors that are not inside any field. */
    static ApiException explain(JacksonException error, String whole) {
        String field = error.getPath().isEmpty() ? whole : path(error);
        if (error.getCause() instanceof ApiException failure) {
            return failure;
        }
        if (error.getCause() instanceof BadValue bad) {
            return ApiException.invalid(field + " " + bad.getMessage());
        }
        if (error instanceof UnrecognizedPropertyException unknown) {
            return ApiException.invalid("Unknown field " + field + ". "
                    + FieldNames.advice(unknown.getPropertyName(), unknown.getReferringClass()));
        }
        if (error instanceof MismatchedInputException mismatch) {
            return ApiException.invalid(field + " " + shape(mismatch));
        }
        if (error instanceof StreamConstraintsException) {
            return ApiException.invalid("The JSON has too much nesting, or a name or number that is too long."
                    + " Flatten it; /api/v1/limits gives the depth allowed.");
        }
        return ApiException.invalid("The body is not valid JSON" + place(error.getLocation()) + ": " + syntax(error));
    }

    private static String shape(MismatchedInputException mismatch) {
        Class<?> wanted = mismatch.getTargetType();
        if (mismatch.getOriginalMessage().startsWith("Trailing token")) {
            return "goes on after its JSON object. Send one object; for several searches, use /batch.";
        }
        if (wanted != null && Collection.class.isAssignableFrom(wanted)) {
            return "must be a JSON list, in [ ].";
        }
        if (wanted == Callback.class) {
            return "must be a JSON object, such as {\"url\": \"http://127.0.0.1:5000/f\"}.";
        }
        return wanted == Evaluation.class
                ? "must be a point, such as {\"x\": 0, \"fx\": 9}."
                : "must be a JSON object, in { }.";
    }

    private static String syntax(JacksonException error) {
        String message = String.valueOf(error.getOriginalMessage());
        Matcher duplicate = DUPLICATE.matcher(message);
        if (duplicate.find()) {
            return BadValue.shortened(duplicate.group(1)) + " is given twice. Keep one.";
        }
        if (error instanceof UnexpectedEndOfInputException || message.contains("end-of-input")) {
            return "it ends too early. Close every quote and bracket.";
        }
        if (message.contains("UTF-")) {
            return "it is not UTF-8, or has typographic quotes. Save it as UTF-8, with plain \" around names and text.";
        }
        if (message.contains("CTRL-CHAR")) {
            return "it holds a raw control character. Inside text, write a line break as \\n and a tab as \\t.";
        }
        return "check the quotes and commas there. JSON takes double quotes, true, false and null, and no comments"
                + " or trailing commas; from Python, pass json= to requests.";
    }

    private static String place(@Nullable TokenStreamLocation location) {
        return location == null || location.getLineNr() < 1
                ? ""
                : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private static String path(JacksonException error) {
        return error.getPath().stream()
                .map(step -> step.getPropertyName() == null
                        ? "[" + step.getIndex() + "]"
                        : "." + BadValue.shortened(step.getPropertyName()))
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }
}
