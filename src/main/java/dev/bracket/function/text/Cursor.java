package dev.bracket.function.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The parser's position in the lexemes of a formula. */
final class Cursor {
    static final int DEEPEST = 48;

    /** Signs that occur in JavaScript but in no formula. */
    private static final Set<String> SCRIPT_SIGNS =
            Set.of("{", "`", "~", "...", "++", "--", "<<", ">>", "??", "/=", "**=", "/");

    final Dialect dialect;

    private final List<Lexeme> lexemes;
    private int position;
    private int depth;

    Cursor(List<Lexeme> lexemes, Dialect dialect) {
        this.lexemes = new ArrayList<>(lexemes);
        this.dialect = dialect;
    }

    Lexeme peek(int ahead) {
        return lexemes.get(Math.max(0, Math.min(position + ahead, lexemes.size() - 1)));
    }

    boolean at(String text) {
        return peek(0).is(text);
    }

    /** Whether the lexeme so far ahead is still inside the bracket that this one opens. */
    boolean isInside(Lexeme opener, int ahead) {
        return peek(ahead).depth() > opener.depth() && peek(ahead).type() != Lexeme.Type.END;
    }

    boolean atEnd() {
        return peek(0).type() == Lexeme.Type.END;
    }

    Lexeme take() {
        Lexeme taken = peek(0);
        if (taken.foreign()) {
            dialect.leaveJavaScript();
        }
        position++;
        return taken;
    }

    /** Takes one that has another meaning in JavaScript, or none. */
    Lexeme takeForeign() {
        dialect.leaveJavaScript();
        return take();
    }

    /** Skips these lexemes if they all come next on one line, and otherwise none. */
    boolean skip(String... texts) {
        for (int i = 0; i < texts.length; i++) {
            if (!peek(i).is(texts[i]) || (i > 0 && peek(i).startsLine())) {
                return false;
            }
        }
        Stream.of(texts).forEach(text -> take());
        return true;
    }

    /** Splits a doubled sign that comes next: {@code ||} for absolute values that meet, or {@code --} for two signs. */
    void split(String doubled) {
        Lexeme both = peek(0);
        if (both.is(doubled)) {
            lexemes.set(position, both.part(Lexeme.Type.SIGN, 0, 1, true));
            lexemes.add(position + 1, both.part(Lexeme.Type.SIGN, 1, 2, true));
        }
    }

    void expect(String text) {
        if (!skip(text)) {
            throw unexpected(text);
        }
    }

    Node name() {
        if (!peek(0).isName()) {
            throw unexpected("a name");
        }
        return Node.name(peek(0).text(), take().at());
    }

    /** Reads items and their commas, up to and with the closing bracket. */
    List<Node> listUpTo(String closer, Supplier<Node> item) {
        List<Node> items = new ArrayList<>();
        while (!at(closer) && (items.isEmpty() || skip(",")) && !at(closer)) {
            items.add(item.get());
        }
        expect(closer);
        return items;
    }

    /** If a bracketed list of names begins so far ahead, how far ahead the lexeme after it is; else 0. */
    int pastNames(int ahead) {
        int end = ahead + 1;
        while (peek(end).isName() && peek(end + 1).is(",")) {
            end += 2;
        }
        end += peek(end).isName() ? 1 : 0;
        return peek(ahead).is("(") && peek(end).is(")") ? end + 1 : 0;
    }

    /** How far ahead the first lexeme after this one is that passes the test, or else the end. */
    int find(Predicate<Lexeme> test) {
        int ahead = 1;
        while (peek(ahead).type() != Lexeme.Type.END && !test.test(peek(ahead))) {
            ahead++;
        }
        return ahead;
    }

    Node nested(Supplier<Node> part) {
        if (++depth > DEEPEST) {
            throw new FormulaSyntaxException(
                    FormulaSyntaxException.Kind.UNEXPECTED,
                    peek(0).at(),
                    "A formula may be nested " + DEEPEST + " deep. Give its inner parts names, as steps.");
        }
        Node parsed = part.get();
        depth--;
        return parsed;
    }

    FormulaSyntaxException unexpected(String wanted) {
        Lexeme found = peek(0);
        if (found.type() == Lexeme.Type.KEYWORD
                || found.type() == Lexeme.Type.TEXT
                || (found.isAnyOf(SCRIPT_SIGNS) && dialect.isPlainJavaScript())) {
            return FormulaSyntaxException.script(found.at());
        }
        String message = atEnd()
                ? "The function ends too early. Add " + wanted + "."
                : "Expected " + wanted + " here, and not " + found.text() + ".";
        boolean decimalComma =
                found.is(",") && peek(-1).type() == Lexeme.Type.NUMBER && peek(1).type() == Lexeme.Type.NUMBER;
        return new FormulaSyntaxException(
                FormulaSyntaxException.Kind.UNEXPECTED,
                found.at(),
                message + (decimalComma ? " Write a decimal point, as in 1.5." : ""));
    }
}
