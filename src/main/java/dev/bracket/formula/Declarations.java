package dev.bracket.formula;

import dev.bracket.source.Token.Category;
import java.util.Set;

/** Parses {@code const}, {@code let} and {@code var}, each with its value. */
final class Declarations {
    static final Set<String> KEYWORDS = Set.of("const", "let", "var");

    private final Cursor cursor;
    private final Names names;
    private final ExpressionParser expressions;

    Declarations(Cursor cursor, Names names, ExpressionParser expressions) {
        this.cursor = cursor;
        this.names = names;
        this.expressions = expressions;
    }

    boolean isAhead() {
        return cursor.peek(0).isAnyOf(KEYWORDS) && !cursor.peek(1).startsLine();
    }

    void read(Lets lets) {
        String keyword = cursor.take().text();
        boolean hoisted = keyword.equals("var");
        do {
            if (cursor.skip("{")) {
                destructure(hoisted);
            } else {
                String name = cursor.name(Category.WORD);
                cursor.expect("=");
                Meaning meaning = expressions.meaning(lets);
                names.declare(
                        name,
                        meaning instanceof Meaning.Value known && !keyword.equals("const")
                                ? names.variable(known.value())
                                : meaning,
                        hoisted);
            }
        } while (cursor.skip(","));
        cursor.endStatement();
    }

    private void destructure(boolean hoisted) {
        do {
            String key = cursor.name(Category.WORD);
            names.declare(key, new Meaning.Key(key), hoisted);
        } while (cursor.skip(","));
        NotPlain.unless(
                cursor.skipAll("}", "=") && names.resolve(cursor.name(Category.WORD)) instanceof Meaning.AllParams);
    }
}
