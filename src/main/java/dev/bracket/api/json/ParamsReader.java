package dev.bracket.api.json;

import dev.bracket.api.Param;
import dev.bracket.api.Params;
import dev.bracket.system.MemoryBudget;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Reads {@code params}. Numbers and lists of them are parsed here, once, for formulas and workers alike. */
final class ParamsReader extends ValueDeserializer<Params> {
    private static final JsonFactory WRITER = new JsonFactory();

    /** The objects for one key or cell take far more memory than the few bytes that send it. */
    private static final int BYTES_PER_PARAM = 120;

    @Override
    public Params deserialize(JsonParser parser, DeserializationContext context) {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            BadValue wrong = BadValue.expected("an object, such as {\"data\": [1, 2]}", parser);
            if (!EmptyLists.skip(parser)) {
                throw wrong;
            }
            return Params.NONE;
        }
        List<Param> members = new ArrayList<>(2);
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            parser.nextToken();
            members.add(read(key, parser, context));
        }
        return new Params(members);
    }

    /** Reads the value at the parser's current token. */
    static Param read(String key, JsonParser parser, DeserializationContext context) {
        charge(1, context);
        if (parser.currentToken().isNumeric()) {
            return new Param.Scalar(key, RawJson.numberText(parser), number(parser));
        }
        return parser.hasToken(JsonToken.START_ARRAY)
                ? readList(key, parser)
                : new Param.Opaque(key, text(json -> RawJson.copy(parser, json)));
    }

    static void charge(long cells, DeserializationContext context) {
        ((MemoryBudget.Account) context.getAttribute(MemoryBudget.Account.class)).charge(cells * BYTES_PER_PARAM);
    }

    private static Param readList(String key, JsonParser parser) {
        StringBuilder text = new StringBuilder("[");
        double[] values = new double[2];
        int count = 0;
        while (parser.nextToken().isNumeric()) {
            double value = number(parser);
            values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
            values[count++] = value;
            if (Double.isFinite(value)) {
                text.append(parser.getStringCharacters(), parser.getStringOffset(), parser.getStringLength())
                        .append(',');
            } else {
                text.append(RawJson.numberText(parser)).append(',');
            }
        }
        if (parser.hasToken(JsonToken.END_ARRAY)) {
            text.setLength(Math.max(1, text.length() - 1));
            return new Param.Series(key, text.append(']').toString(), Arrays.copyOf(values, count));
        }
        String rest = text(json -> {
            json.writeStartArray();
            do {
                RawJson.copy(parser, json);
            } while (parser.nextToken() != JsonToken.END_ARRAY);
            json.writeEndArray();
        });
        return new Param.Opaque(key, text.append(rest, 1, rest.length()).toString());
    }

    /** Jackson reads -0 as the whole number 0, where JavaScript keeps its sign. */
    private static double number(JsonParser parser) {
        double value = parser.getDoubleValue();
        return value == 0 && parser.getString().startsWith("-") ? -0.0 : value;
    }

    private static String text(Consumer<JsonGenerator> writer) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = WRITER.createGenerator(ObjectWriteContext.empty(), text)) {
            writer.accept(generator);
        }
        return text.toString();
    }
}
