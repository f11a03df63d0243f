package dev.bracket.function.formula;

import dev.bracket.function.special.SpecialFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function that the service can compute itself. {@code x} is in slot 0.
 *
 * @param numbers the keys of {@code params} that must hold a number, with the slot of each
 * @param lists where each list of numbers comes from
 * @param loops whether it has a {@code for} or a {@code map}
 * @param strict whether it may tell true from 1, as {@code ===} does
 * @param unbounded the first function in it that has no bounds, if any
 */
public record Formula(
        Expr body,
        int slots,
        List<Input> numbers,
        List<Source> lists,
        List<Table> tables,
        boolean loops,
        boolean strict,
        @Nullable SpecialFunction unbounded) {

    /** A {@link Spline}, by the indices of its two lists. */
    public record Table(int xs, int ys, boolean cubic) {}

    /** With {@code text}, its slot holds whether the key is that text. */
    public record Input(String key, int slot, @Nullable String text) {}

    public sealed interface Source {
        record Key(String key) implements Source {}

        record Literal(List<Double> values) implements Source {}
    }
}
