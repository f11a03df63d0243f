package dev.bracket.api.json;

import dev.bracket.api.Evaluation;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.DeserializationProblemHandler;

/** Reads {@code []} as an empty object, which R cannot tell from an empty list. */
final class EmptyLists extends DeserializationProblemHandler {
    private static final JsonFactory JSON = new JsonFactory();

    /** Whether the parser was at an empty list. It has moved on if it was at any list. */
    static boolean skip(JsonParser parser) {
        return parser.hasToken(JsonToken.START_ARRAY) && parser.nextToken() == JsonToken.END_ARRAY;
    }

    @Override
    public Object handleUnexpectedToken(
            DeserializationContext context, JavaType wanted, JsonToken token, JsonParser parser, String message) {
        if (!wanted.isRecordType() || wanted.hasRawClass(Evaluation.class) || !skip(parser)) {
            return NOT_HANDLED;
        }
        try (JsonParser empty = JSON.createParser(ObjectReadContext.empty(), "{}")) {
            empty.nextToken();
            return context.readValue(empty, wanted);
        }
    }
}
