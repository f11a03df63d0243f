package dev.bracket.function.formula.compiler;

import dev.bracket.function.formula.Expr;
import dev.bracket.function.formula.Formula;
import dev.bracket.function.special.SpecialFunction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The slots, params and lists that a formula has used so far. */
final class SlotTable {
    private final Map<String, Formula.Input> numbers = new LinkedHashMap<>();
    private final List<Formula.Source> lists = new ArrayList<>();
    private final List<Formula.Table> tables = new ArrayList<>();
    private @Nullable SpecialFunction unbounded;
    private int slots = 1;
    private boolean loops;
    private boolean strict;

    /** The first of so many new slots. */
    int reserve(int count) {
        slots += count;
        return slots - count;
    }

    Expr number(String key) {
        return new Expr.Variable(numbers.computeIfAbsent(key, added -> new Formula.Input(added, reserve(1), null))
                .slot());
    }

    /** Whether a key holds this text. */
    Expr equality(String key, String text) {
        return new Expr.Variable(
                numbers.computeIfAbsent(key + "\"" + text, added -> new Formula.Input(key, reserve(1), text))
                        .slot());
    }

    void noteStrictComparison() {
        strict = true;
    }

    int list(Formula.Source source) {
        return indexIn(lists, source);
    }

    int table(Formula.Table table) {
        return indexIn(tables, table);
    }

    private static <T> int indexIn(List<T> known, T item) {
        if (!known.contains(item)) {
            known.add(item);
        }
        return known.indexOf(item);
    }

    void noteCall(SpecialFunction function) {
        unbounded = unbounded != null || function.form.bounded() ? unbounded : function;
    }

    void noteLoop() {
        loops = true;
    }

    Formula formulaOf(Expr body) {
        return new Formula(
                body,
                slots,
                List.copyOf(numbers.values()),
                List.copyOf(lists),
                List.copyOf(tables),
                loops,
                strict,
                unbounded);
    }
}
