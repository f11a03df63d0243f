package dev.bracket.function.text;

import dev.bracket.api.Language;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the marks of a language that show in the lexemes alone. The parser notes those that need the grammar. A function's
 * name is no mark, since people mix those.
 */
final class Marks {
    private static final Language[] JAVASCRIPT = {Language.JAVASCRIPT};
    private static final Language[] ELEMENTWISE = {Language.MATLAB, Language.JULIA};

    /** By the sign or keyword as it is typed. */
    private static final Map<String, Language[]> OWNERS = Map.ofEntries(
            Map.entry("=>", JAVASCRIPT),
            Map.entry("===", JAVASCRIPT),
            Map.entry("!==", JAVASCRIPT),
            Map.entry("let", JAVASCRIPT),
            Map.entry("var", JAVASCRIPT),
            Map.entry("const", JAVASCRIPT),
            Map.entry(".*", ELEMENTWISE),
            Map.entry("./", ELEMENTWISE),
            Map.entry(".^", ELEMENTWISE),
            Map.entry("~=", new Language[] {Language.MATLAB}),
            Map.entry("->", new Language[] {Language.JULIA}),
            Map.entry("%%", new Language[] {Language.R}),
            Map.entry("%/%", new Language[] {Language.R}));

    private Marks() {}

    static void find(List<Lexeme> lexemes, NameKinds names, Dialect dialect) {
        Cursor cursor = new Cursor(lexemes, new Dialect(null));
        boolean saysFunction = says(lexemes, "function");
        for (; !cursor.atEnd(); cursor.take()) {
            Lexeme here = cursor.peek(0);
            Language[] owners = OWNERS.get(here.typed());
            if (owners != null && !cursor.peek(-1).is(".") && !here.isName()) {
                dialect.mark(here.at(), here.typed(), owners);
            } else if (isPython(cursor, names)) {
                dialect.mark(here.at(), here.text(), Language.PYTHON);
            } else if (here.is("@")
                    && cursor.peek(1).is("(")
                    && !cursor.peek(-1).endsOperand()) {
                dialect.mark(here.at(), "@(", Language.MATLAB);
            } else if (saysFunction && here.is("return") && !cursor.peek(1).is("(")) {
                dialect.mark(here.at(), "A return without brackets", Language.JAVASCRIPT);
            } else if (isFirstOfList(cursor)) {
                dialect.mark(here.at(), "The index 0", Language.JAVASCRIPT, Language.PYTHON);
            }
        }
    }

    private static boolean isPython(Cursor cursor, NameKinds names) {
        String word = cursor.peek(0).text();
        return FunctionParser.isLambda(cursor, 0)
                || (word.equals("def")
                        && cursor.peek(1).isName()
                        && cursor.peek(2).is("("))
                || (cursor.peek(1).is(".")
                        && Spellings.PYTHON_MODULES.contains(word)
                        && !cursor.peek(-1).is(".")
                        && !names.isDeclared(word)
                        && !names.isGiven(word));
    }

    private static boolean isFirstOfList(Cursor cursor) {
        return cursor.at("[")
                && cursor.peek(-1).isName()
                && cursor.peek(1).is("0")
                && cursor.peek(2).is("]");
    }

    /** Whether a function has {@code return(}, as R writes it and JavaScript seldom does, and no name of JavaScript's. */
    static boolean returnsLikeR(List<Lexeme> lexemes) {
        return IntStream.range(1, lexemes.size())
                        .anyMatch(i -> lexemes.get(i - 1).is("return")
                                && lexemes.get(i).is("(")
                                && !lexemes.get(i).spaced())
                && says(lexemes, "function")
                && !says(lexemes, "Math")
                && !says(lexemes, "params");
    }

    private static boolean says(List<Lexeme> lexemes, String word) {
        return lexemes.stream().anyMatch(lexeme -> lexeme.is(word));
    }
}
