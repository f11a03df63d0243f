package dev.bracket.function.formula;

/** The text, or what it does with its params, is more than a formula. This is routine, so it carries no stack trace. */
public final class NeedsScriptException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NeedsScriptException() {
        super(null, null, false, false);
    }

    public static void unless(boolean plain) {
        if (!plain) {
            throw new NeedsScriptException();
        }
    }
}
