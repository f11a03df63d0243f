package dev.bracket.source;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A function whose last statement is an equation, as people write one for a root. */
public record Equation(List<Token> left, Token sign, List<Token> right, String text) {
    private static final Set<String> SIGNS = Set.of("=", "==", "===");

    /** What ends a side early, or shows that it is no arithmetic. */
    private static final Set<String> NOT_IN_A_SIDE = Set.of(
            "^", "<", ">", "!", "!=", "!==", "&", "|", "?", ",", "{", "const", "let", "var", "if", "for", "while");

    private static final int LONGEST_SHOWN = 200;

    public static Optional<Equation> in(String text) {
        List<List<Token>> statements = Statements.of(Lexer.tokens(text));
        List<Token> last = statements.isEmpty() ? List.of() : statements.get(statements.size() - 1);
        int from = 0;
        int to = last.size() - (!last.isEmpty() && last.get(last.size() - 1).is(";") ? 1 : 0);
        int sign = -1;
        for (int i = 0; i < to; i++) {
            Token token = last.get(i);
            if (token.depth() == 0 && (token.is("=>") || token.is("return"))) {
                from = i + 1;
                sign = -1;
            } else if (token.depth() == 0 && token.isAnyOf(SIGNS)) {
                sign = i;
            }
        }
        return sign < 0
                ? Optional.empty()
                : Optional.of(new Equation(last.subList(from, sign), last.get(sign), last.subList(sign + 1, to), text))
                        .filter(equation -> isSide(equation.left) && isSide(equation.right));
    }

    private static boolean isSide(List<Token> side) {
        return !side.isEmpty()
                && side.get(side.size() - 1).endsOperand()
                && side.stream()
                        .noneMatch(
                                token -> token.depth() == 0 && (token.isAnyOf(SIGNS) || token.isAnyOf(NOT_IN_A_SIDE)));
    }

    /** Whether JavaScript refuses it, as an assignment to something that is no name. */
    boolean isRefused() {
        Token end = left.get(left.size() - 1);
        boolean assignable = end.type() != Token.Category.NUMBER
                && !end.is(")")
                && left.stream()
                        .allMatch(token -> token.depth() > 0
                                || token.type() != Token.Category.SYMBOL
                                || token.isAnyOf(Set.of(".", "[", "]")));
        return sign.is("=") && !assignable;
    }

    /** Whether JavaScript runs it as an assignment to x, so that only the right side is searched. */
    public boolean assignsX() {
        return sign.is("=") && left.size() == 1 && left.get(0).is("x");
    }

    public String advice() {
        String name = left.get(0).text();
        if (sign.is("=")
                && shown(left).equals(name + "(x)")
                && MathNames.javaScriptFor(name).isEmpty()
                && !text.matches("(?s).*(function|const|let|var)\\s+" + Pattern.quote(name) + "\\b.*")) {
            return "Leave out " + shown(left) + " =, and write " + shown(right) + ".";
        }
        boolean sum = right.stream().anyMatch(token -> token.depth() == 0 && (token.is("+") || token.is("-")));
        String subtracted = shown(right).equals("0") ? "" : " - " + (sum ? "(" + shown(right) + ")" : shown(right));
        return "This is an equation. To solve it on /root, write its left side minus its right side: " + shown(left)
                + subtracted;
    }

    private String shown(List<Token> side) {
        String whole =
                text.substring(side.get(0).start(), side.get(side.size() - 1).end());
        return whole.length() > LONGEST_SHOWN ? whole.substring(0, LONGEST_SHOWN) + "..." : whole;
    }
}
