package dev.bracket.function.text;

/** Says why a text was not read as a formula. That is routine, so it carries no stack trace. */
final class FormulaSyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Kind {
        /** The text has two readings, or is plainly a mistake. It is refused. */
        WRONG,
        /** The grammar has no place for the next lexeme. The text is refused, unless it may still be JavaScript. */
        UNEXPECTED,
        /** The text uses JavaScript that formulas do not have. It runs as a script. */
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
        return wrong(at, readings(one, other) + "Write the one that you mean.");
    }

    /** A sentence that shows both, and a space after it. */
    static String readings(Node one, Node other) {
        return "This has two readings: " + Printer.brief(one) + " and " + Printer.brief(other) + ". ";
    }
}
