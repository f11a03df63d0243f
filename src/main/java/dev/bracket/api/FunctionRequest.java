package dev.bracket.api;

import org.jspecify.annotations.Nullable;

/** A request that names a function: exactly one of {@code function} and {@code callback}. */
public interface FunctionRequest {
    String FUNCTION = """
            JavaScript that gives a number: an expression, a body with `return`, an arrow function or a declaration. \
            It sees `x`, `params` and the members of `Math`. Powers are `**`. Give this or `callback`.""";
    String PARAMS = "Any JSON object, handed to the function with each x.";
    String HISTORY = "Earlier evaluations of this search, in order. They are replayed, not evaluated again.";

    String KNOWN = """
            Values that you already have, in any order. None is evaluated again, or is in `trace` or `fncalls`. \
            Unless starts are given, the search begins from the best. For `auto` and roots.""";

    @Nullable
    String function();

    @Nullable
    Callback callback();

    @Nullable
    Params params();
}
