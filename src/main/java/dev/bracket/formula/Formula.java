package dev.bracket.formula;

import dev.bracket.source.Lexer;
import dev.bracket.source.Token;
import java.util.List;
import java.util.Optional;

/**
 * A function that the service can compute itself. {@code x} is in slot 0.
 *
 * @param numbers the keys of {@code params} that must hold a number, with the slot of each
 * @param lists where each list of numbers comes from
 * @param loops whether it has a {@code for} or a {@code map}
 */
public record Formula(Expr body, int slots, List<Input> numbers, List<Source> lists, boolean loops) {
    /** These keep the tree shallow enough to walk by recursion, and one pass over it short. */
    private static final int MOST_CHARS = 8192;

    private static final int MOST_TOKENS = 1024;

    public record Input(String key, int slot) {}

    public sealed interface Source {
        record Key(String key) implements Source {}

        record Literal(List<Double> values) implements Source {}
    }

    /** Empty unless all of the text is understood. What it means otherwise, errors too, is for GraalJS to say. */
    public static Optional<Formula> parse(String text) {
        List<Token> tokens = text.length() > MOST_CHARS ? List.of() : Lexer.tokens(text);
        if (tokens.isEmpty() || tokens.size() > MOST_TOKENS) {
            return Optional.empty();
        }
        try {
            Names names = new Names();
            return Optional.of(
                    names.formulaOf(new StatementParser(new Cursor(tokens), names, text.length()).program()));
        } catch (NotPlain notPlain) {
            return Optional.empty();
        }
    }
}
