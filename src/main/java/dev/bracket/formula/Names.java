package dev.bracket.formula;

import java.util.ArrayList;
import java.util.Collections;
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

    private Map<String, Meaning> visible = new HashMap<>(Map.of("x", Meaning.X, "params", new Meaning.AllParams()));
    private final Set<String> predefinedInUse = new HashSet<>();
    private final Map<String, Formula.Input> numbers = new LinkedHashMap<>();
    private final List<Formula.Source> lists = new ArrayList<>();
    private final Set<String> hoisted = new HashSet<>();
    private final Set<String> blockScoped = new HashSet<>();
    private final Set<String> assigned = new HashSet<>();
    private int slots = 1;
    private int frames;
    private int frame;
    private boolean loops;

    /** Looks without using. */
    @Nullable
    Meaning peek(String name) {
        return visible.get(name);
    }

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
    void declare(String name, Meaning meaning, boolean outlivesBlock) {
        (outlivesBlock ? hoisted : blockScoped).add(name);
        NotPlain.unless(!visible.containsKey(name) && !predefinedInUse.contains(name));
        bindParameter(name, meaning);
    }

    void bindParameter(String name, Meaning meaning) {
        NotPlain.unless(!RESERVED.contains(name) && name.chars().allMatch(letter -> letter <= LAST_LETTER));
        visible.put(name, meaning);
    }

    /** A value that the present call may assign to. */
    Meaning variable(Typed value) {
        return new Meaning.Value(value, frame);
    }

    Typed assignable(String name) {
        if (visible.get(name) instanceof Meaning.Value known && known.frame() == frame) {
            return known.value();
        }
        throw new NotPlain();
    }

    void assign(String name, Typed value) {
        assigned.add(name);
        visible.put(name, variable(value));
    }

    void noteLoop() {
        loops = true;
    }

    /** Later declarations show in it too, as they do to a closure. */
    Map<String, Meaning> scope() {
        return visible;
    }

    <T> T inCall(Map<String, Meaning> scope, boolean inPlace, Supplier<T> part) {
        Map<String, Meaning> outer = visible;
        int caller = frame;
        visible = new HashMap<>(scope);
        if (!inPlace) {
            assigned.forEach(name -> visible.replace(name, new Meaning.Unsettled()));
        }
        frame = ++frames;
        T parsed = part.get();
        visible = outer;
        frame = caller;
        return parsed;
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

    int list(Formula.Source source) {
        if (!lists.contains(source)) {
            lists.add(source);
        }
        return lists.indexOf(source);
    }

    /** A {@code var} is seen outside its block, so one whose name has another meaning anywhere is left to GraalJS. */
    Formula formulaOf(Expr body) {
        NotPlain.unless(Collections.disjoint(hoisted, predefinedInUse) && Collections.disjoint(hoisted, blockScoped));
        return new Formula(body, slots, List.copyOf(numbers.values()), List.copyOf(lists), loops);
    }
}
