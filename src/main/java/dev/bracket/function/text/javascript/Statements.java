package dev.bracket.function.text.javascript;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the top-level statements of a function body, following JavaScript's rules for omitted semicolons. */
final class Statements {
    private static final Set<String> BLOCK_STATEMENTS =
            Set.of("{", "function", "class", "if", "for", "while", "switch", "try", "with");
    private static final Set<String> CONTINUATIONS = Set.of("else", "catch", "finally", "in", "instanceof");
    private static final Set<String> SYMBOLS_THAT_BEGIN = Set.of("{", "!", "~", "++", "--");

    private Statements() {}

    static List<List<Token>> of(List<Token> tokens) {
        List<List<Token>> statements = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= tokens.size(); i++) {
            if (i == tokens.size() || beginsStatement(tokens, first, i)) {
                if (!tokens.get(first).is(";")) {
                    statements.add(tokens.subList(first, i));
                }
                first = i;
            }
        }
        return statements;
    }

    private static boolean beginsStatement(List<Token> tokens, int first, int index) {
        Token leader = tokens.get(first);
        Token previous = tokens.get(index - 1);
        Token token = tokens.get(index);
        boolean inside = token.depth() > 0 || token.isAnyOf(Lexer.CLOSERS);
        if (inside || token.isAnyOf(CONTINUATIONS) || (leader.is("do") && token.is("while"))) {
            return false;
        }
        if (previous.closesControlHead(tokens)) {
            return leader.is("do");
        }
        if (previous.is(";") || (previous.is("}") && leader.isAnyOf(BLOCK_STATEMENTS))) {
            return true;
        }
        return token.startsLine() && previous.endsOperand() && cannotContinue(token, leader);
    }

    private static boolean cannotContinue(Token token, Token leader) {
        if (token.is("{")) {
            return !leader.isAnyOf(BLOCK_STATEMENTS) && !leader.is("do");
        }
        return token.type() != Token.Category.SYMBOL || token.isAnyOf(SYMBOLS_THAT_BEGIN);
    }
}
