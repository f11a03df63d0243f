package dev.bracket.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The slots, params and lists that a formula has used so far. */
final class Layout {
    private final Map<String, Formula.Input> numbers = new LinkedHashMap<>();
    private final List<Formula.Source> lists = new ArrayList<>();
    private int slots = 1;
    private boolean loops;

    /** The first of so many new slots. */
    int reserve(int count) {
        slots += count;
        return slots - count;
    }

    Expr number(String key) {
        return new Expr.Variable(numbers.computeIfAbsent(key, added -> new Formula.Input(added, reserve(1)))
                .slot());
    }

    int list(Formula.Source source) {
        if (!lists.contains(source)) {
            lists.add(source);
        }
        return lists.indexOf(source);
    }

    void noteLoop() {
        loops = true;
    }

    Formula formulaOf(Expr body) {
        return new Formula(body, slots, List.copyOf(numbers.values()), List.copyOf(lists), loops);
    }
}
