package dev.bracket.formula;

import dev.bracket.source.Lexer;
import dev.bracket.source.Token;
import java.util.List;
import java.util.Optional;

/**
 * A function that the service can compute itself. {@code x} is in slot 0.
 *
 * @param numbers the keys of {@code params} that must hold a number, with the slot of each
 * @param lists the keys that must hold a list of numbers
 */
public record Formula(Expr body, int slots, List<Input> numbers, List<String> lists) {
    /** These keep the tree shallow enough to walk by recursion, and one pass over it short. */
    private static final int MOST_CHARS = 8192;

    private static final int MOST_TOKENS = 1024;

    public record Input(String key, int slot) {}

    /** Empty unless all of the text is understood. What it means otherwise, errors too, is for GraalJS to say. */
    public static Optional<Formula> parse(String text) {
        List<Token> tokens = text.length() > MOST_CHARS ? List.of() : Lexer.tokens(text);
        if (tokens.isEmpty() || tokens.size() > MOST_TOKENS) {
            return Optional.empty();
        }
        try {
            Names names = new Names();
            return Optional.of(names.formulaOf(new StatementParser(new Cursor(tokens), names).program(text.length())));
        } catch (NotPlain notPlain) {
            return Optional.empty();
        }
    }
}
