package dev.bracket.function.text.javascript;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the fix to an error that a script raised while running. */
public final class RuntimeHints {
    private static final Pattern UNDEFINED = Pattern.compile("ReferenceError: (\\S+) is not defined");

    /** How the predefined functions say that a call is wrong, whatever the x. */
    private static final String MISUSE = "Misuse: ";

    private RuntimeHints() {}

    public static Fault.Kind kindOf(String message) {
        return UNDEFINED.matcher(message).matches()
                ? Fault.Kind.UNDEFINED_NAME
                : message.startsWith(MISUSE) ? Fault.Kind.ERROR : Fault.Kind.THROWN;
    }

    /** The service adds the advice for a name that is not defined, since it knows how the text was read. */
    public static String explain(String message) {
        if (message.startsWith(MISUSE)) {
            return message.substring(MISUSE.length()) + ".";
        }
        Matcher undefined = UNDEFINED.matcher(message);
        return undefined.matches()
                ? undefined.group(1) + " is not defined."
                : "The function threw " + message + (message.endsWith(".") ? "" : ".");
    }

    public static Fault notANumber(String type) {
        String message = switch (type) {
            case "undefined" ->
                "The function gave undefined, not a number. End it with an expression, or make"
                        + " every path return a number.";
            case "string" ->
                "The function gave text, not a number. Convert it with Number(...), and check that"
                        + " params holds numbers without quotes.";
            case "boolean" ->
                "The function gave a boolean, not a number. For 1 or 0, write condition ? 1 : 0. An equation is for /root.";
            case "bigint" -> "The function gave a BigInt, not a number. Convert it with Number(...).";
            default ->
                "The function gave a value of type " + type + ", not a number. Return one number, not a list"
                        + " or a promise.";
        };
        return new Fault(Fault.Kind.ERROR, message, 0, 0);
    }
}
