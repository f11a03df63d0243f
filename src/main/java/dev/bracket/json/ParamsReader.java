package dev.bracket.json;

import dev.bracket.api.Params;
import java.io.StringWriter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** Reads {@code params} into compact JSON text. */
final class ParamsReader extends ValueDeserializer<Params> {
    private static final JsonFactory WRITER = new JsonFactory();

    @Override
    public Params deserialize(JsonParser parser, DeserializationContext context) {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            throw BadValue.expected("an object, such as {\"data\": [1, 2]}", parser);
        }
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = WRITER.createGenerator(ObjectWriteContext.empty(), text)) {
            RawJson.copy(parser, generator);
        }
        return new Params(text.toString());
    }
}
