package dev.bracket.source;

import static java.util.Objects.requireNonNull;

import dev.bracket.source.Token.Category;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** For text that is being refused anyway: finds a habit from Python or typesetting, and gives the JavaScript for it. */
public final class SyntaxHints {
    private static final Map<String, String> PLAIN_SPELLING = Map.ofEntries(
            Map.entry("−–—‐‑‒﹣－", "-"),
            Map.entry("×·⋅∗", "*"),
            Map.entry("÷∕", "/"),
            Map.entry("“”„", "\""),
            Map.entry("‘’‚′", "'"),
            Map.entry("²", "** 2"),
            Map.entry("³", "** 3"),
            Map.entry("√", "sqrt(...)"),
            Map.entry("∞", "Infinity"),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="),
            Map.entry("≠", "!=="));

    private static final Map<String, String> PYTHON_WORDS = Map.of(
            "lambda", "x => x ** 2, or just x ** 2",
            "def", "function f(x) { return x ** 2; }",
            "elif", "else if (...) { ... }",
            "and", "&&",
            "or", "||",
            "not", "!",
            "import", "sin(x), exp(x) and the rest of Math without any import");

    private static final Token NOTHING = new Token(Category.SYMBOL, "", -1, false, 0, -1);

    private final List<Token> tokens;

    private SyntaxHints(List<Token> tokens) {
        this.tokens = tokens;
    }

    public static Optional<Fault> find(String text) {
        SyntaxHints hints = new SyntaxHints(Lexer.tokens(text));
        return IntStream.range(0, hints.tokens.size())
                .mapToObj(i -> hints.at(i)
                        .map(hint -> Fault.at(
                                Fault.Kind.SYNTAX, hint, text, hints.token(i).start())))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> Equation.in(text)
                        .filter(Equation::isRefused)
                        .map(equation -> Fault.at(
                                Fault.Kind.SYNTAX,
                                equation.advice(),
                                text,
                                equation.sign().start())));
    }

    private Optional<String> at(int index) {
        return typography(token(index))
                .or(() -> unclosedText(index))
                .or(() -> pythonWord(index))
                .or(() -> pythonConstruct(index))
                .or(() -> negatedPower(index))
                .or(() -> impliedProduct(index));
    }

    private static Optional<String> typography(Token token) {
        if (token.type() != Category.SYMBOL || token.text().charAt(0) < 0x80) {
            return Optional.empty();
        }
        String character = "%s (U+%04X)".formatted(token.text(), token.text().codePointAt(0));
        return Optional.of(PLAIN_SPELLING.entrySet().stream()
                .filter(entry -> entry.getKey().contains(token.text()))
                .map(entry -> character + " is a typographic character. In JavaScript, type " + entry.getValue()
                        + " instead.")
                .findFirst()
                .orElse(character + " is not JavaScript. Delete it, or retype it in plain ASCII."));
    }

    private Optional<String> unclosedText(int index) {
        if (token(index).is("/")
                && token(index + 1).is("*")
                && token(index + 1).start() == token(index).end()) {
            return Optional.of("This comment is never closed. Add */.");
        }
        return Optional.of(token(index))
                .filter(quote -> quote.is("\"") || quote.is("'"))
                .map(quote -> "This text is never closed. Add " + quote.text() + " on the same line.");
    }

    /** These are legal names in JavaScript, so they count only when an operand follows directly. */
    private Optional<String> pythonWord(int index) {
        Token word = token(index);
        Token next = token(index + 1);
        boolean operandFollows =
                !next.startsLine() && next.type() != Category.SYMBOL && !next.isAnyOf(Set.of("of", "in"));
        boolean infix = token(index - 1).endsOperand() && !word.startsLine() && next.is("(");
        if (word.type() != Category.WORD || !PYTHON_WORDS.containsKey(word.text()) || !(operandFollows || infix)) {
            return Optional.empty();
        }
        return Optional.of(python(word.text(), requireNonNull(PYTHON_WORDS.get(word.text()))));
    }

    private Optional<String> pythonConstruct(int index) {
        Token token = token(index);
        Token previous = token(index - 1);
        boolean afterValue = previous.endsOperand()
                && !previous.is("}")
                && !token.startsLine()
                && !previous.closesControlHead(tokens);
        if (token.is("#") && token(index + 1).start() != token.end()) {
            return Optional.of(python("A # comment", "// comment"));
        }
        if (token.is("if") && (afterValue || !token(index + 1).is("("))) {
            return Optional.of(python("This if", "condition ? a : b, or if (condition) { ... }"));
        }
        if (token.is("for") && token(index + 1).type() == Category.WORD) {
            return Optional.of(python("This for", "for (const v of list) { ... }, or list.map(v => ...)"));
        }
        return Optional.empty();
    }

    private Optional<String> negatedPower(int index) {
        if (!token(index).is("-") || token(index - 1).endsOperand()) {
            return Optional.empty();
        }
        int depth = token(index).depth();
        int next = index + 1;
        while (token(next).depth() > depth || (token(next).depth() == depth && continuesOperand(token(next)))) {
            next++;
        }
        return token(next).is("**") && token(next).depth() == depth
                ? Optional.of("JavaScript needs parentheses when a minus sign comes before a power: write -(x ** 2).")
                : Optional.empty();
    }

    private static boolean continuesOperand(Token token) {
        return token.type() != Category.SYMBOL || token.isAnyOf(Set.of(".", "(", ")", "[", "]"));
    }

    private Optional<String> impliedProduct(int index) {
        Token next = token(index + 1);
        return token(index).type() == Category.NUMBER
                        && next.type() == Category.WORD
                        && next.start() == token(index).end()
                ? Optional.of(
                        "JavaScript needs * to multiply: write " + token(index).text() + " * " + next.text() + ".")
                : Optional.empty();
    }

    private static String python(String what, String javaScript) {
        return what + " is Python, and the function is JavaScript. Write " + javaScript + ".";
    }

    private Token token(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : NOTHING;
    }
}
