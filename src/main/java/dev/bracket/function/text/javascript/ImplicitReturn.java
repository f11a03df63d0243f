package dev.bracket.function.text.javascript;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The insertion that makes a body give its value: {@code return} before a final expression, or a final {@code return}
 * of the function that it declares.
 */
public record ImplicitReturn(int offset, String insertion) {
    private static final String RETURN_DECLARED = "\n;return ";
    private static final Set<String> DECLARERS = Set.of("const", "let", "var");
    private static final Set<String> NOT_EXPRESSIONS = Set.of(
            "{",
            "const",
            "let",
            "var",
            "class",
            "if",
            "for",
            "while",
            "do",
            "switch",
            "try",
            "with",
            "throw",
            "return",
            "break",
            "continue",
            "debugger",
            "import",
            "export");

    public static ImplicitReturn of(List<Token> tokens, int length) {
        List<List<Token>> statements = Statements.of(tokens);
        Map<String, Long> counts = wordCounts(tokens);
        List<List<Token>> uncalled = statements.stream()
                .filter(statement -> isUncalled(statement, counts))
                .toList();
        // Declarations are hoisted, so helpers may follow the expression that uses them.
        return statements.stream()
                .filter(statement -> !isFunctionDeclaration(statement) && !isDirective(statement, tokens))
                .reduce((earlier, later) -> later)
                .filter(last -> isExpression(last) && endsBody(startOf(last), uncalled))
                .map(last -> new ImplicitReturn(startOf(last), ";return "))
                .orElseGet(() -> new ImplicitReturn(
                        length,
                        entryPoint(uncalled).map(name -> RETURN_DECLARED + name).orElse("")));
    }

    /** The name of the declared function that is returned; empty if none is. */
    public String entryPoint() {
        return insertion.startsWith(RETURN_DECLARED) ? insertion.substring(RETURN_DECLARED.length()) : "";
    }

    public String applyTo(String text) {
        return text.substring(0, offset) + insertion + text.substring(offset);
    }

    public int originalOffset(int completedOffset) {
        return completedOffset < offset ? completedOffset : Math.max(offset, completedOffset - insertion.length());
    }

    /** An expression followed by a declaration that nothing calls, as in {@code k = 2; function f(x) ...}, is set-up. */
    private static boolean endsBody(int start, List<List<Token>> uncalledFunctions) {
        return uncalledFunctions.stream().noneMatch(statement -> startOf(statement) > start);
    }

    /** The declared function that nothing else uses; among several, the one called f. */
    private static Optional<String> entryPoint(List<List<Token>> uncalled) {
        return uncalled.stream()
                .map(statement -> statement.get(1).text())
                .filter(name -> uncalled.size() == 1 || name.equals("f"))
                .findFirst();
    }

    private static boolean isUncalled(List<Token> statement, Map<String, Long> counts) {
        if (!isFunctionDeclaration(statement) && !bindsFunction(statement)) {
            return false;
        }
        String name = statement.get(1).text();
        return Objects.equals(counts.get(name), wordCounts(statement).get(name));
    }

    private static Map<String, Long> wordCounts(List<Token> tokens) {
        return tokens.stream()
                .filter(token -> token.type() == Token.Category.WORD)
                .collect(Collectors.groupingBy(Token::text, Collectors.counting()));
    }

    private static boolean isFunctionDeclaration(List<Token> statement) {
        return statement.size() > 1
                && statement.get(0).is("function")
                && statement.get(1).type() == Token.Category.WORD;
    }

    private static boolean bindsFunction(List<Token> statement) {
        return statement.size() > 3
                && statement.get(0).isAnyOf(DECLARERS)
                && statement.get(1).type() == Token.Category.WORD
                && (statement.get(3).is("function")
                        || statement.stream().anyMatch(token -> token.depth() == 0 && token.is("=>")));
    }

    private static boolean isDirective(List<Token> statement, List<Token> tokens) {
        return startOf(statement) == tokens.get(0).start()
                && statement.get(0).text().startsWith("use ", 1);
    }

    private static boolean isExpression(List<Token> statement) {
        boolean labelled = statement.size() > 1 && statement.get(1).is(":");
        return !labelled && !statement.get(0).isAnyOf(NOT_EXPRESSIONS);
    }

    private static int startOf(List<Token> statement) {
        return statement.get(0).start();
    }
}
