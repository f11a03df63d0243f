package dev.bracket.function.text;

/** Why a text was not read. This is routine, so it carries no stack trace. */
final class FormulaSyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Kind {
        /** It has two readings, or none. */
        WRONG,
        /** The grammar has no place for it. That is an error, unless the text may still be JavaScript. */
        UNEXPECTED,
        /** It is JavaScript that no formula has. */
        SCRIPT
    }

    final Kind kind;
    final int at;

    FormulaSyntaxException(Kind kind, int at, String message) {
        super(message, null, false, false);
        this.kind = kind;
        this.at = at;
    }

    static FormulaSyntaxException wrong(int at, String message) {
        return new FormulaSyntaxException(Kind.WRONG, at, message);
    }

    static FormulaSyntaxException script(int at) {
        return new FormulaSyntaxException(Kind.SCRIPT, at, "");
    }

    static FormulaSyntaxException twoReadings(int at, Node one, Node other) {
        return wrong(
                at,
                "This has two readings: " + Printer.brief(one) + " and " + Printer.brief(other)
                        + ". Write the one that you mean.");
    }
}
