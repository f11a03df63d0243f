package dev.bracket.function.text;

import java.util.Set;

/**
 * One name, number or sign of a formula.
 *
 * @param text as JavaScript spells it, where it has a spelling
 * @param depth how many brackets are open around it; a bracket itself counts as outside
 * @param foreign whether JavaScript would refuse it as it was typed, or the blank before it
 */
record Lexeme(
        Type type, String text, String typed, int at, boolean spaced, boolean startsLine, int depth, boolean foreign) {
    enum Type {
        NAME,
        KEYWORD,
        NUMBER,
        TEXT,
        SIGN,
        END
    }

    boolean is(String wanted) {
        return text.equals(wanted);
    }

    boolean isAnyOf(Set<String> wanted) {
        return wanted.contains(text);
    }

    /** The part of this lexeme between two offsets, as a lexeme of its own. */
    Lexeme part(Type partType, int from, int to, boolean partIsForeign) {
        String part = text.substring(from, to);
        return new Lexeme(
                partType, part, part, at + from, spaced && from == 0, startsLine && from == 0, depth, partIsForeign);
    }

    boolean isName() {
        return type == Type.NAME;
    }

    boolean endsOperand() {
        return isName() || type == Type.NUMBER || is(")") || is("]");
    }
}
