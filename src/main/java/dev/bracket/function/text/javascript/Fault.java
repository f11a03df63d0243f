package dev.bracket.function.text.javascript;

/** Why a script gave no value. Line and column are in the caller's text, from 1; 0 when unknown. */
public record Fault(Kind kind, String message, int line, int column) {
    public static final int MOST_CHARS = 600;

    public enum Kind {
        /** The function gave something that is not a number. */
        ERROR,
        THROWN,
        /** A throw that is a slip in the text, whatever the x. */
        UNDEFINED_NAME,
        SYNTAX,
        TIMEOUT,
        MEMORY,
        /** The script was stopped to let others use the worker, and may go on later. */
        YIELDED,
        /** The engine itself failed, and the worker must be replaced. */
        BROKEN;

        public boolean endsRequest() {
            return this != ERROR && this != THROWN && this != UNDEFINED_NAME;
        }
    }

    public Fault {
        message = message.length() > MOST_CHARS ? message.substring(0, MOST_CHARS) + "..." : message;
    }

    public static Fault of(Kind kind) {
        return new Fault(kind, "", 0, 0);
    }

    /** A fault at a character offset of the text. */
    public static Fault at(Kind kind, String message, String text, int offset) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < offset; i++) {
            if (endsLine(text, i)) {
                line++;
                lineStart = i + 1;
            }
        }
        return new Fault(kind, message, line, offset - lineStart + 1);
    }

    /** Where its line and column are in a text. */
    public int offsetIn(String text) {
        int offset = 0;
        for (int passed = 1; passed < line && offset < text.length(); offset++) {
            passed += endsLine(text, offset) ? 1 : 0;
        }
        return Math.min(offset + column - 1, text.length());
    }

    private static boolean endsLine(String text, int offset) {
        return text.charAt(offset) == '\n' || (text.charAt(offset) == '\r' && !text.startsWith("\n", offset + 1));
    }
}
