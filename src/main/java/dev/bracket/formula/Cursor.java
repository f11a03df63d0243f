package dev.bracket.formula;

import dev.bracket.source.Token;
import dev.bracket.source.Token.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A place in a formula's tokens. */
final class Cursor {
    private static final int DEEPEST = 48;
    private static final Token END = new Token(Category.SYMBOL, "", -1, false, 0, -1);
    private static final Set<String> PAIRS = Set.of("<=", ">=", "&&", "||");

    private final List<Token> original;
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    private int depth;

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
        NotPlain.unless(!atEnd());
        return tokens.get(position++);
    }

    boolean skip(String text) {
        boolean found = at(text);
        position += found ? 1 : 0;
        return found;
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

    /** Reads up to and including the arrow. */
    List<String> arrowParameters(int most) {
        List<String> names = new ArrayList<>();
        boolean bracketed = skip("(");
        do {
            names.add(name(Category.WORD));
        } while (bracketed && skip(","));
        NotPlain.unless((!bracketed || skip(")")) && !peek(0).startsLine() && skip("=>"));
        NotPlain.unless(names.size() <= most && Set.copyOf(names).size() == names.size());
        return names;
    }

    /** A line break ends a statement only before a word or a number, which cannot go on with it. */
    void endStatement() {
        boolean newLine =
                peek(0).startsLine() && (peek(0).type() == Category.WORD || peek(0).type() == Category.NUMBER);
        NotPlain.unless(skip(";") || at("}") || atEnd() || newLine);
    }

    <T> T nested(Supplier<T> part) {
        NotPlain.unless(++depth <= DEEPEST);
        T parsed = part.get();
        depth--;
        return parsed;
    }
}
