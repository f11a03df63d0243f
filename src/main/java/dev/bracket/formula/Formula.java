package dev.bracket.formula;

import java.util.List;

/**
 * A function that the service can compute itself. {@code x} is in slot 0.
 *
 * @param numbers the keys of {@code params} that must hold a number, with the slot of each
 * @param lists where each list of numbers comes from
 * @param loops whether it has a {@code for} or a {@code map}
 */
public record Formula(Expr body, int slots, List<Input> numbers, List<Source> lists, boolean loops) {

    public record Input(String key, int slot) {}

    public sealed interface Source {
        record Key(String key) implements Source {}

        record Literal(List<Double> values) implements Source {}
    }
}
