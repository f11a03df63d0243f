package dev.bracket.api.json;

import tools.jackson.core.JsonParser;

/** A value of the wrong kind. The message continues a sentence that begins with the field's name. */
final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_CHARS_SHOWN = 40;

    BadValue(String complaint) {
        super(complaint, null, false, false);
    }

    static BadValue expected(String what, JsonParser parser) {
        return new BadValue("is " + found(parser) + ". Give " + what + ".");
    }

    static String shortened(String text) {
        return text.length() > MOST_CHARS_SHOWN ? text.substring(0, MOST_CHARS_SHOWN) + "..." : text;
    }

    private static String found(JsonParser parser) {
        return switch (parser.currentToken()) {
            case START_OBJECT -> "an object";
            case START_ARRAY -> "a list";
            case VALUE_STRING -> '"' + shortened(parser.getString()) + '"';
            default -> shortened(parser.getString());
        };
    }
}
