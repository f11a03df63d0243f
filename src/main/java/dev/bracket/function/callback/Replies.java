package dev.bracket.function.callback;

import dev.bracket.api.Protocol;
import dev.bracket.api.json.NonFinite;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads a callback's reply, whatever its content type. Streams it, so a hostile reply builds no large tree. */
final class Replies {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    private static final Pattern ERROR_TYPE = Pattern.compile("\\w{1,64}");

    private Replies() {}

    /** Exactly {@code count} values, or nothing if the reply has any other shape. */
    static Optional<double[]> values(byte[] body, Protocol protocol, int count) {
        return parse(body, parser -> {
            String field = protocol == Protocol.UMBRIDGE ? "output" : "fx";
            boolean wrapped = parser.hasToken(JsonToken.START_OBJECT);
            if (wrapped ? !enter(parser, field) : protocol == Protocol.UMBRIDGE) {
                return Optional.empty();
            }
            return numbers(parser, count);
        });
    }

    /** Whether it is a UM-Bridge reply, though perhaps not of one number. */
    static boolean hasOutput(byte[] body) {
        return parse(body, parser -> Optional.of(enter(parser, "output"))).orElse(false);
    }

    /** The {@code error.type} of a UM-Bridge reply, if it is a plain name. Its free-text message is never passed on. */
    static Optional<String> umBridgeErrorType(byte[] body) {
        return parse(
                body,
                parser -> enter(parser, "error") && enter(parser, "type") && parser.hasToken(JsonToken.VALUE_STRING)
                        ? Optional.of(parser.getString()).filter(ERROR_TYPE.asMatchPredicate())
                        : Optional.empty());
    }

    private static <T> Optional<T> parse(byte[] body, Function<JsonParser, Optional<T>> read) {
        try {
            return NonFinite.readLeniently(body, json -> {
                try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), json)) {
                    Optional<T> value = parser.nextToken() == null ? Optional.empty() : read.apply(parser);
                    return isWhole(parser) ? value : Optional.empty();
                }
            });
        } catch (JacksonException notJson) {
            return Optional.empty();
        }
    }

    /** Reads to the end, so that a cut-off reply or "404 Not Found" does not pass for a number. */
    private static boolean isWhole(JsonParser parser) {
        JsonToken token = parser.currentToken();
        while (token != null && !parser.streamReadContext().inRoot()) {
            token = parser.nextToken();
        }
        return parser.nextToken() == null;
    }

    private static boolean enter(JsonParser parser, String field) {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return false;
        }
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            if (name.equals(field)) {
                return true;
            }
            parser.skipChildren();
        }
        return false;
    }

    private static Optional<double[]> numbers(JsonParser parser, int count) {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            return number(parser).stream()
                    .filter(fx -> count == 1)
                    .mapToObj(fx -> new double[] {fx})
                    .findFirst();
        }
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            parser.nextToken();
            OptionalDouble value = number(parser);
            if (value.isEmpty()) {
                return Optional.empty();
            }
            values[i] = value.getAsDouble();
        }
        return parser.nextToken() == JsonToken.END_ARRAY ? Optional.of(values) : Optional.empty();
    }

    /** R has no lone numbers, so a list of one is the same as its element. */
    private static OptionalDouble number(JsonParser parser) {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            return scalar(parser);
        }
        parser.nextToken();
        OptionalDouble value = scalar(parser);
        return value.isPresent() && parser.nextToken() == JsonToken.END_ARRAY ? value : OptionalDouble.empty();
    }

    private static OptionalDouble scalar(JsonParser parser) {
        return switch (parser.currentToken()) {
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> OptionalDouble.of(parser.getDoubleValue());
            case VALUE_NULL -> OptionalDouble.of(Double.NaN);
            case VALUE_STRING -> NonFinite.parseQuoted(parser.getString());
            default -> OptionalDouble.empty();
        };
    }
}
