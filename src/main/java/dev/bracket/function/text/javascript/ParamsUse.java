package dev.bracket.function.text.javascript;

import dev.bracket.function.text.javascript.Token.Category;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a function's text shows of its use of {@code params}.
 *
 * @param names every name that could be a key: after a dot, in quotes, or in a destructuring pattern
 * @param required the keys read straight from {@code params} with no fallback in sight, in order
 * @param guarded the keys that are tested or have a fallback, whatever they are read from
 */
public record ParamsUse(Set<String> names, Set<String> required, Set<String> guarded) {
    private static final Set<String> TESTS = Set.of("?", "|", "&", "==", "===", "!=", "!==");

    public static ParamsUse of(List<Token> tokens) {
        Set<String> names = new HashSet<>();
        Set<String> read = new LinkedHashSet<>();
        Set<String> guarded = new HashSet<>();
        Set<String> optional = new HashSet<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.type() == Category.PROPERTY || isQuoted(token)) {
                names.add(name(token));
                if (isTested(tokens, i)) {
                    guarded.add(name(token));
                }
            }
            if (isKeyOfParams(tokens, i)) {
                (isTested(tokens, i) ? optional : read).add(name(token));
            }
            if (token.is("}") && token.opener() >= 0 && isPattern(tokens, token.opener(), i)) {
                readPattern(
                        tokens,
                        i,
                        names,
                        text(tokens, i + 2).equals("params")
                                        && !text(tokens, i + 3).equals(".")
                                ? read
                                : new HashSet<>());
            }
        }
        read.removeAll(optional);
        return new ParamsUse(names, read, guarded);
    }

    private static boolean isKeyOfParams(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        boolean indexed = isQuoted(token)
                && text(tokens, index - 1).equals("[")
                && text(tokens, index + 1).equals("]");
        return (indexed || token.type() == Category.PROPERTY)
                && text(tokens, index - 2).equals("params");
    }

    /** As in {@code params.c ?? 2}, {@code if (params.c)} or {@code params.c = 2}. */
    private static boolean isTested(List<Token> tokens, int key) {
        String after = text(tokens, key + (isQuoted(tokens.get(key)) ? 2 : 1));
        String before = text(tokens, key - 3);
        return TESTS.contains(after)
                || after.equals("=")
                || before.equals("!")
                || before.equals("typeof")
                || (after.equals(")") && text(tokens, key - 4).equals("if"));
    }

    private static boolean isPattern(List<Token> tokens, int open, int close) {
        return Set.of("const", "let", "var", "(", ",", ":").contains(text(tokens, open - 1))
                || text(tokens, close + 1).equals("=");
    }

    private static void readPattern(List<Token> tokens, int close, Set<String> names, Set<String> withoutDefault) {
        int open = tokens.get(close).opener();
        // Backward, since each closing bracket knows its opener and what is inside can be skipped.
        Deque<Integer> keys = new ArrayDeque<>();
        for (int i = close - 1;
                i > open;
                i = tokens.get(i).isAnyOf(Lexer.CLOSERS) ? tokens.get(i).opener() - 1 : i - 1) {
            if ((i == open + 1 || tokens.get(i - 1).is(",")) && tokens.get(i).type() == Category.WORD) {
                keys.push(i);
            }
        }
        for (int key : keys) {
            names.add(tokens.get(key).text());
            if (!text(tokens, key + 1).equals("=")) {
                withoutDefault.add(tokens.get(key).text());
            }
        }
    }

    private static boolean isQuoted(Token token) {
        return token.type() == Category.LITERAL
                && token.text().length() > 1
                && "\"'".indexOf(token.text().charAt(0)) >= 0;
    }

    private static String name(Token token) {
        return isQuoted(token) ? token.text().substring(1, token.text().length() - 1) : token.text();
    }

    private static String text(List<Token> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
    }
}
