package dev.bracket.function.text;

/** Why a text was not read. This is routine, so it carries no stack trace. */
final class Unread extends RuntimeException {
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

    Unread(Kind kind, int at, String message) {
        super(message, null, false, false);
        this.kind = kind;
        this.at = at;
    }

    static Unread wrong(int at, String message) {
        return new Unread(Kind.WRONG, at, message);
    }

    static Unread script(int at) {
        return new Unread(Kind.SCRIPT, at, "");
    }

    static Unread twoReadings(int at, Node one, Node other) {
        return wrong(
                at,
                "This has two readings: " + Printer.brief(one) + " and " + Printer.brief(other)
                        + ". Write the one that you mean.");
    }
}
