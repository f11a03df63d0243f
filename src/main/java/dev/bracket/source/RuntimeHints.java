package dev.bracket.source;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the fix to an error that a script raised while running. */
public final class RuntimeHints {
    private static final Pattern UNDEFINED = Pattern.compile("ReferenceError: (\\S+) is not defined");
    private static final Pattern MEMBER = Pattern.compile("\\w+\\s*\\.\\s*((?:\\w+\\.){0,2}\\w+)");
    private static final Pattern NOT_IN_MATH =
            Pattern.compile("TypeError: \\(intermediate value\\)\\.(\\w+) is not a function");
    private static final Set<String> PYTHON_MODULES =
            Set.of("np", "numpy", "math", "scipy", "sp", "jnp", "torch", "special", "stats", "norm", "chi2");

    private RuntimeHints() {}

    public static Fault.Kind kindOf(String message) {
        return UNDEFINED.matcher(message).matches() ? Fault.Kind.UNDEFINED_NAME : Fault.Kind.THROWN;
    }

    public static String explain(String message, String text, int offset) {
        Matcher undefined = UNDEFINED.matcher(message);
        if (undefined.matches()) {
            String name = undefined.group(1);
            // SciPy's t is also a common name for a variable.
            String fix = PYTHON_MODULES.contains(name) || text.startsWith("t.cdf", offset)
                    ? forModule(name, text, offset)
                    : forName(name);
            return name + " is not defined. " + fix;
        }

        Matcher notInMath = NOT_IN_MATH.matcher(message);
        Optional<String> spelling = notInMath.matches() && text.contains("Math." + notInMath.group(1))
                ? MathNames.javaScriptFor(notInMath.group(1))
                : Optional.empty();
        return "The function threw " + message + (message.endsWith(".") ? "" : ".")
                + spelling.map(name -> " Write " + name + ".").orElse("");
    }

    public static Fault notANumber(String type, String text) {
        String message = switch (type) {
            case "undefined" ->
                "The function gave undefined, not a number. End it with an expression, or make"
                        + " every path return a number.";
            case "string" ->
                "The function gave text, not a number. Convert it with Number(...), and check that"
                        + " params holds numbers without quotes.";
            case "boolean" ->
                "The function gave a boolean, not a number. "
                        + Equation.in(text).map(Equation::advice).orElse("For 1 or 0, write condition ? 1 : 0.");
            case "bigint" -> "The function gave a BigInt, not a number. Convert it with Number(...).";
            default ->
                "The function gave a value of type " + type + ", not a number. Return one number, not a list"
                        + " or a promise.";
        };
        return new Fault(Fault.Kind.ERROR, message, 0, 0);
    }

    private static String forModule(String module, String text, int offset) {
        Matcher access = MEMBER.matcher(text).region(Math.max(offset, 0), text.length());
        String member = access.lookingAt() ? access.group(1) : "sin";
        String lastTwo = (module + "." + member).replaceFirst(".*\\.(?=\\w+\\.)", "");
        return MathNames.javaScriptFor(lastTwo)
                .or(() -> MathNames.javaScriptFor(lastTwo.substring(lastTwo.indexOf('.') + 1)))
                .map(name -> "The function is JavaScript: for " + module + "." + member + " write " + name + ".")
                .orElse("The function is JavaScript, which has Math (Math.sin, Math.exp, ...) but no " + module + "."
                        + member + ". To search a Python function, use a callback or /next.");
    }

    private static String forName(String name) {
        return MathNames.javaScriptFor(name)
                .map(spelling -> "In JavaScript, write " + spelling + ".")
                .orElse("The function sees x, params and the members of Math: declare " + name + " with const, or"
                        + " send it in params and write params." + name + ".");
    }
}
