package dev.bracket.formula;

import dev.bracket.source.Token;
import dev.bracket.source.Token.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A place in a formula's tokens. */
final class Cursor {
    private static final int DEEPEST = 48;
    /** Helpers are read again at each call, so this bounds the size of the tree. */
    private static final int MOST_READ = 8192;

    private static final Pattern DECIMAL = Pattern.compile("(?!0\\d)[\\d.]+(?:[eE][+-]?\\d+)?");
    private static final Token END = new Token(Category.SYMBOL, "", -1, false, 0, -1);
    private static final Set<String> PAIRS = Set.of("<=", ">=", "&&", "||", "+=", "-=", "*=");

    private final List<Token> original;
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    private int depth;
    private int read;

    /** Joins the operators that the lexer leaves in two. */
    Cursor(List<Token> original) {
        this.original = original;
        for (Token token : original) {
            Token last = tokens.isEmpty() ? END : tokens.get(tokens.size() - 1);
            if (last.type() == Category.SYMBOL
                    && token.type() == Category.SYMBOL
                    && last.end() == token.start()
                    && PAIRS.contains(last.text() + token.text())) {
                tokens.set(
                        tokens.size() - 1,
                        new Token(
                                Category.SYMBOL,
                                last.text() + token.text(),
                                last.start(),
                                last.startsLine(),
                                last.depth(),
                                last.opener()));
            } else {
                tokens.add(token);
            }
        }
    }

    List<Token> original() {
        return original;
    }

    Token peek(int ahead) {
        return position + ahead < tokens.size() ? tokens.get(position + ahead) : END;
    }

    boolean at(String text) {
        return peek(0).is(text);
    }

    boolean atEnd() {
        return position >= tokens.size();
    }

    Token take() {
        NotPlain.unless(!atEnd() && ++read <= MOST_READ);
        return tokens.get(position++);
    }

    boolean skip(String text) {
        boolean found = at(text);
        position += found ? 1 : 0;
        return found;
    }

    /** Skips all of them, or none. */
    boolean skipAll(String... texts) {
        boolean found = IntStream.range(0, texts.length)
                .allMatch(i -> peek(i).is(texts[i]) && (i == 0 || !peek(i).startsLine()));
        position += found ? texts.length : 0;
        return found;
    }

    int position() {
        return position;
    }

    void goTo(int place) {
        position = place;
    }

    /** Reads at another place, and comes back. */
    <T> T from(int place, Supplier<T> part) {
        int back = position;
        position = place;
        T parsed = nested(part);
        position = back;
        return parsed;
    }

    <T> T closedBy(String bracket, T inside) {
        expect(bracket);
        return inside;
    }

    double number() {
        String text = name(Category.NUMBER);
        NotPlain.unless(DECIMAL.matcher(text).matches());
        return Double.parseDouble(text);
    }

    /** Whether a declaration's value, or an argument, ends here. */
    boolean atValueEnd() {
        return at(",")
                || at(";")
                || at(")")
                || (peek(0).startsLine() && (peek(0).type() == Category.WORD || peek(0).type() == Category.NUMBER));
    }

    void expect(String text) {
        NotPlain.unless(skip(text));
    }

    String name(Category kind) {
        NotPlain.unless(peek(0).type() == kind);
        return take().text();
    }

    /** Whether an arrow function begins here. */
    boolean atArrow() {
        int ahead = 1;
        if (at("(")) {
            while (peek(ahead).type() == Category.WORD || peek(ahead).is(",")) {
                ahead++;
            }
            return peek(ahead).is(")") && peek(ahead + 1).is("=>");
        }
        return peek(ahead).is("=>");
    }

    List<String> parameters(int most) {
        List<String> names = new ArrayList<>();
        boolean bracketed = skip("(");
        while (names.isEmpty() ? !at(")") : bracketed && skip(",")) {
            names.add(name(Category.WORD));
        }
        NotPlain.unless(!bracketed || skip(")"));
        NotPlain.unless(names.size() <= most && Set.copyOf(names).size() == names.size());
        return names;
    }

    /** A line break ends a statement only before a word or a number, which cannot go on with it. */
    void endStatement() {
        NotPlain.unless(skip(";") || at("}") || atEnd() || (atValueEnd() && peek(0).type() != Category.SYMBOL));
    }

    <T> T nested(Supplier<T> part) {
        NotPlain.unless(++depth <= DEEPEST);
        T parsed = part.get();
        depth--;
        return parsed;
    }
}
