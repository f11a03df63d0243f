package dev.bracket.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What each name means at the parser's place, and the slots and params that the formula has used so far. */
final class Names {
    private static final Set<String> RESERVED = Set.of(
            ("arguments async await break case catch class const continue debugger default delete do else enum eval export"
                            + " extends false finally for function if implements import in Infinity instanceof interface let Math NaN"
                            + " new null of package private protected public return static super switch this throw true try typeof"
                            + " undefined var void while with yield")
                    .split(" "));

    /** Up to the end of Greek, where every version of Unicode agrees on what is a letter. */
    private static final char LAST_LETTER = 0x3C9;

    sealed interface Meaning {
        record Value(Typed value) implements Meaning {}

        /** The object {@code params}. */
        record AllParams() implements Meaning {}

        /** One of its keys, whose use will show whether it must be a number or a list. */
        record Key(String key) implements Meaning {}
    }

    static final Meaning X = new Meaning.Value(Typed.number(new Expr.Variable(0)));

    private Map<String, Meaning> visible = new HashMap<>(Map.of("x", X, "params", new Meaning.AllParams()));
    private final Set<String> predefinedInUse = new HashSet<>();
    private final Map<String, Formula.Input> numbers = new LinkedHashMap<>();
    private final List<String> lists = new ArrayList<>();
    private int slots = 1;

    /** Null for a name that is predefined, or is nothing. */
    @Nullable
    Meaning resolve(String name) {
        Meaning meaning = visible.get(name);
        if (meaning == null) {
            predefinedInUse.add(name);
        }
        return meaning;
    }

    /** A constant hides an outer name even before its own line, so hiding one that is in use is left to GraalJS. */
    void declare(String name, Meaning meaning) {
        NotPlain.unless(!visible.containsKey(name) && !predefinedInUse.contains(name));
        bindParameter(name, meaning);
    }

    void bindParameter(String name, Meaning meaning) {
        NotPlain.unless(!RESERVED.contains(name) && name.chars().allMatch(letter -> letter <= LAST_LETTER));
        visible.put(name, meaning);
    }

    <T> T inScope(Supplier<T> part) {
        Map<String, Meaning> outer = visible;
        visible = new HashMap<>(outer);
        T parsed = part.get();
        visible = outer;
        return parsed;
    }

    /** The first of so many new slots. */
    int reserve(int count) {
        slots += count;
        return slots - count;
    }

    Expr number(String key) {
        return new Expr.Variable(numbers.computeIfAbsent(key, added -> new Formula.Input(added, reserve(1)))
                .slot());
    }

    int list(String key) {
        if (!lists.contains(key)) {
            lists.add(key);
        }
        return lists.indexOf(key);
    }

    Formula formulaOf(Expr body) {
        return new Formula(body, slots, List.copyOf(numbers.values()), List.copyOf(lists));
    }
}
