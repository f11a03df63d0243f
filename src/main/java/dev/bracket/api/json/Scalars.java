package dev.bracket.api.json;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.Language;
import dev.bracket.api.OnError;
import dev.bracket.api.Protocol;
import dev.bracket.core.Find;
import dev.bracket.core.Method;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.module.SimpleModule;

/** Reads numbers, words and flags: forgiving where the meaning is plain, and never guessing. */
final class Scalars {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    private static final String GROW_LIMIT_SEEN = "growLimit seen";

    private Scalars() {}

    static void addTo(SimpleModule module) {
        module.addDeserializer(Double.class, reader(Scalars::optionalNumber));
        module.addDeserializer(double.class, new Coordinate());
        module.addDeserializer(Integer.class, reader(Scalars::wholeNumber));
        module.addDeserializer(Boolean.class, reader(Scalars::flag));
        module.addDeserializer(String.class, reader(Scalars::text));
        module.addDeserializer(Method.class, reader(parser -> choice(parser, List.of(Method.values()))));
        module.addDeserializer(Find.class, reader(parser -> choice(parser, List.of(Find.values()))));
        module.addDeserializer(Language.class, reader(parser -> choice(parser, List.of(Language.values()))));
        module.addDeserializer(OnError.class, reader(parser -> choice(parser, List.of(OnError.values()))));
        module.addDeserializer(Protocol.class, reader(parser -> choice(parser, List.of(Protocol.values()))));
    }

    private static <T> ValueDeserializer<T> reader(Function<JsonParser, T> read) {
        return new ValueDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) {
                return read.apply(parser);
            }
        };
    }

    /** Jackson's check for duplicates does not see one field given under two of its spellings. */
    private static double optionalNumber(JsonParser parser) {
        if (requireNonNullElse(parser.currentName(), "").startsWith("grow")
                && parser.currentToken().isScalarValue()) {
            if (GROW_LIMIT_SEEN.equals(parser.currentValue())) {
                throw new BadValue("is given twice, under two spellings. Keep one.");
            }
            parser.assignCurrentValue(GROW_LIMIT_SEEN);
        }
        return number(parser);
    }

    private static double number(JsonParser parser) {
        if (parser.currentToken().isNumeric()) {
            return parser.getDoubleValue();
        }
        String text = parser.hasToken(JsonToken.VALUE_STRING) ? parser.getString() : "";
        return NonFinite.parseQuoted(text).orElseThrow(() -> BadValue.expected("a number, such as 1.5", parser));
    }

    private static int wholeNumber(JsonParser parser) {
        double value = number(parser);
        if (value != Math.rint(value) || Double.isInfinite(value)) {
            throw BadValue.expected("a whole number", parser);
        }
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw BadValue.expected("a whole number within the bounds at /api/v1/limits", parser);
        }
        return (int) value;
    }

    private static boolean flag(JsonParser parser) {
        if (!parser.currentToken().isBoolean()) {
            throw BadValue.expected("true or false, without quotes", parser);
        }
        return parser.getBooleanValue();
    }

    private static String text(JsonParser parser) {
        if (!parser.hasToken(JsonToken.VALUE_STRING)) {
            throw new BadValue("is not text. Give a string, in double quotes.");
        }
        return parser.getString();
    }

    private static <T> T choice(JsonParser parser, List<T> choices) {
        String given =
                parser.hasToken(JsonToken.VALUE_STRING) ? parser.getString().strip() : "";
        return choices.stream()
                .filter(choice -> choice.toString().equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> BadValue.expected(
                        choices.stream().map(Object::toString).collect(Collectors.joining(", ", "one of ", "")),
                        parser));
    }

    /** The x or fx of a point: null is NaN, as JavaScript writes it, but leaving one out is an error. */
    private static final class Coordinate extends ValueDeserializer<Double> {
        @Override
        public Double deserialize(JsonParser parser, DeserializationContext context) {
            return number(parser);
        }

        @Override
        public Double getNullValue(DeserializationContext context) {
            return Double.NaN;
        }

        @Override
        public Object getAbsentValue(DeserializationContext context) {
            throw new BadValue("needs both x and fx, as in {\"x\": 0, \"fx\": 9}.");
        }
    }

    static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }
}
