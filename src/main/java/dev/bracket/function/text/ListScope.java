package dev.bracket.function.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the names of one function stand for, as far as lists are concerned. */
final class ListScope {
    /** A name that is none of the others is a number, or something that is not looked into. */
    sealed interface Meaning {}

    record Plain() implements Meaning {}

    record Listed(@Nullable ListLength length) implements Meaning {}

    /** A function of the text's own. It is lowered once for each choice of the parameters that are lists. */
    static final class Helper implements Meaning {
        final Node function;
        final ListScope scope;
        final Map<List<Boolean>, Lowered> versions = new HashMap<>();

        /** Null until it is known whether it has to do with lists. */
        @Nullable
        Boolean touchesLists;

        Helper(Node function, ListScope scope) {
            this.function = function;
            this.scope = scope;
        }
    }

    /** {@code result} is null unless the function gives a list. */
    record Lowered(Node function, @Nullable Listed result) {}

    /** Whether the function's result is what is searched, and so has to be one number. */
    final boolean searched;

    /** Set once the function has returned a list. */
    @Nullable
    Listed result;

    private final @Nullable ListScope outer;
    private final Map<String, Meaning> meanings = new HashMap<>();

    ListScope(@Nullable ListScope outer, boolean searched) {
        this.outer = outer;
        this.searched = searched;
    }

    @Nullable
    Meaning find(String name) {
        Meaning own = meanings.get(name);
        return own != null || outer == null ? own : outer.find(name);
    }

    void set(String name, Meaning meaning) {
        meanings.put(name, meaning);
    }

    boolean isOutermost() {
        return outer == null;
    }
}
