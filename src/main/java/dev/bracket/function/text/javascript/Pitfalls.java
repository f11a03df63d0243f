package dev.bracket.function.text.javascript;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Refuses text that JavaScript would run with a meaning its author hardly intended. */
public final class Pitfalls {
    private static final Map<String, String> CLOSER_OF = Map.of("(", ")", "[", "]", "{", "}", "${", "}");

    private Pitfalls() {}

    public static void refuse(String text, List<Token> tokens) {
        boolean xorAllowed = tokens.stream()
                .takeWhile(token -> token.type() == Token.Category.LITERAL || token.is(";"))
                .anyMatch(token -> token.is("\"use xor\"") || token.is("'use xor'"));
        requireBalance(text, tokens);
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is("^") && !xorAllowed) {
                throw refusal(
                        text,
                        tokens.get(i),
                        "In a script ^ is XOR, not a power. Write ** as in x ** 2, or"
                                + " begin with \"use xor\"; if you do mean XOR.");
            }
            if (isDecimalComma(tokens, i)) {
                throw refusal(
                        text,
                        tokens.get(i),
                        "This comma drops the number before it. Write a decimal point, as in"
                                + " 1.5, and no thousands separators.");
            }
        }
    }

    /** Also keeps the text from closing the wrapper's brackets. */
    private static void requireBalance(String text, List<Token> tokens) {
        Deque<Token> open = new ArrayDeque<>();
        for (Token token : tokens) {
            if (token.isAnyOf(Lexer.OPENERS)) {
                open.push(token);
            } else if (token.isAnyOf(Lexer.CLOSERS) && open.isEmpty()) {
                throw refusal(text, token, "This " + token.text() + " closes nothing. Remove it, or add its partner.");
            } else if (token.isAnyOf(Lexer.CLOSERS)
                    && !token.text().equals(CLOSER_OF.get(open.peek().text()))) {
                break;
            } else if (token.isAnyOf(Lexer.CLOSERS)) {
                open.pop();
            }
        }
        if (!open.isEmpty()) {
            String opener = open.peek().text();
            throw refusal(text, open.peek(), "This " + opener + " is never closed. Add " + CLOSER_OF.get(opener) + ".");
        }
    }

    /** A comma packed between two numbers, where it separates neither arguments nor elements. */
    private static boolean isDecimalComma(List<Token> tokens, int index) {
        Token comma = tokens.get(index);
        if (!comma.is(",") || index == 0 || index + 1 == tokens.size()) {
            return false;
        }
        Token after = tokens.get(index + 1);
        boolean packed = tokens.get(index - 1).type() == Token.Category.NUMBER
                && after.type() == Token.Category.NUMBER
                && after.start() == comma.end();
        return packed && (comma.opener() < 0 || isGrouping(tokens, comma.opener()));
    }

    private static boolean isGrouping(List<Token> tokens, int opener) {
        return tokens.get(opener).is("(")
                && (opener == 0
                        || !(tokens.get(opener - 1).endsOperand()
                                || tokens.get(opener - 1).is(".")));
    }

    /** Text in another language trips these checks by accident, so a hint about that comes first. */
    private static FaultException refusal(String text, Token token, String message) {
        return new FaultException(
                SyntaxHints.find(text).orElseGet(() -> Fault.at(Fault.Kind.SYNTAX, message, text, token.start())));
    }
}
