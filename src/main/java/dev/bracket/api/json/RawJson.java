package dev.bracket.api.json;

import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Copies JSON without interpreting it, so that numbers keep their exact digits. */
final class RawJson {

    private RawJson() {}

    /** Copies the value at the parser's current token, leaving the parser on its last token. */
    static void copy(JsonParser from, JsonGenerator to) {
        int depth = 0;
        do {
            JsonToken token = from.currentToken();
            if (token.isNumeric()) {
                to.writeNumber(numberText(from));
            } else {
                to.copyCurrentEvent(from);
            }
            depth += token.isStructStart() ? 1 : 0;
            depth -= token.isStructEnd() ? 1 : 0;
        } while (depth > 0 && from.nextToken() != null);
    }

    static String numberText(JsonParser parser) {
        String text = parser.getString();
        return Character.isDigit(text.charAt(text.length() - 1))
                ? text
                : text.replace("INF", "Infinity").replace("+I", "I");
    }
}
