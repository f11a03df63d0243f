package dev.bracket.function.text.javascript;

import java.util.List;
import java.util.Set;

/**
 * A piece of JavaScript text.
 *
 * @param depth how many brackets are open around it; a bracket itself counts as outside
 * @param opener the index of the bracket that it closes or else lies directly in; -1 if none
 */
public record Token(Category type, String text, int start, boolean startsLine, int depth, int opener) {
    private static final Set<String> OPERATOR_WORDS = Set.of(
            "return",
            "typeof",
            "instanceof",
            "in",
            "of",
            "new",
            "delete",
            "void",
            "throw",
            "case",
            "do",
            "else",
            "const",
            "let",
            "var",
            "function",
            "class",
            "extends");
    private static final Set<String> OPERAND_ENDS = Set.of(")", "]", "}", "++", "--");

    public enum Category {
        WORD,
        /** A word after a dot, which is never a keyword. */
        PROPERTY,
        NUMBER,
        /** A string, a regular expression, or the end of a template. */
        LITERAL,
        SYMBOL
    }

    public boolean is(String expected) {
        return type != Category.PROPERTY && text.equals(expected);
    }

    public boolean isAnyOf(Set<String> expected) {
        return type != Category.PROPERTY && expected.contains(text);
    }

    public int end() {
        return start + text.length();
    }

    /** Whether an expression can end here. */
    public boolean endsOperand() {
        return type == Category.SYMBOL ? isAnyOf(OPERAND_ENDS) : !isAnyOf(OPERATOR_WORDS);
    }

    /** Whether this is the bracket that ends the head of an {@code if}, {@code for} or {@code while}. */
    public boolean closesControlHead(List<Token> tokens) {
        return is(")") && opener > 0 && tokens.get(opener - 1).isAnyOf(Set.of("if", "for", "while", "with"));
    }
}
