package dev.bracket.function.text.javascript;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** For text that is being refused anyway: names the other language that it is in, or what is left open in it. */
public final class SyntaxHints {
    private static final String STATEMENTS =
            ", whose statements are not read. Write a formula, with a if c else b for a choice and sum(list, v => ...) for a loop, or JavaScript.";

    private record Hint(Pattern pattern, String message) {
        Hint(String pattern, String message) {
            this(Pattern.compile(pattern), message);
        }
    }

    /** Each is matched against the tokens, with one space before each, and a line break before those that begin a line. */
    private static final List<Hint> HINTS = List.of(
            new Hint(
                    "\\\\ \\p{L}|[\\^_] \\{|\\A \\$\\S*+ (?=.{0,999}\\$$)",
                    "This is LaTeX, which is not read. Write it as a formula, such as (x + 1)^2 / 2."),
            new Hint("\\bfor \\( \\S++ in \\S++ :|% % |\\brepeat \\{", "This is R" + STATEMENTS),
            new Hint(
                    "\\bfor \\S++ = |\\belseif |\\bfunction \\S++ = |[\\n;] end(?: ;)?(?=\\n|$)",
                    "This is MATLAB or Julia" + STATEMENTS),
            new Hint(
                    "\\bfor [^(\\s]\\S*+ (?:in|,) |\\belif |(?<=^ |\\n |; |: )(?:import \\p{L}|from \\S++ |(?:if|while) [^(]|else :)",
                    "This is Python" + STATEMENTS),
            new Hint("(?<=[\\p{L}\\d)] )!(?= [-+*/^=)]|\\n|$)", "A factorial is written factorial(n)."),
            new Hint("[“”„‘’‚]", "This is a typographic quote. Type \" instead."),
            new Hint("/ \\* ", "This comment is never closed. Add */."),
            new Hint("(?<= )[\"'](?= |\\n|$)", "This text is never closed. Add its quote on the same line."));

    private SyntaxHints() {}

    public static Optional<Fault> find(String text) {
        StringBuilder code = new StringBuilder();
        NavigableMap<Integer, Integer> origins = new TreeMap<>();
        for (Token token : Lexer.tokens(text)) {
            code.append(token.startsLine() ? "\n " : " ");
            origins.put(code.length(), token.start());
            code.append(token.type() == Token.Category.LITERAL ? "0" : token.text());
        }
        for (Hint hint : HINTS) {
            Matcher found = hint.pattern().matcher(code);
            if (found.find()) {
                return Optional.of(Fault.at(
                        Fault.Kind.SYNTAX,
                        hint.message(),
                        text,
                        origins.ceilingEntry(Math.min(found.start(), origins.lastKey()))
                                .getValue()));
            }
        }
        return Optional.empty();
    }
}
