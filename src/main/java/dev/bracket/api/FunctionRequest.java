package dev.bracket.api;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request that names a function: exactly one of {@code function} and {@code callback}. */
public interface FunctionRequest {
    String FUNCTION = """
            A formula as on paper, or in Python, R, MATLAB, Julia or a spreadsheet; for a root also an equation. Or any \
            JavaScript that gives a number. It sees `x` and `params`, whose keys a formula may name bare. Give this or `callback`.""";
    String VARIABLE =
            "The name of the unknown. By default the function's own argument; else `x`; else the only name without a meaning.";
    String LANGUAGE = """
            The language of `function`. It decides where languages disagree, as on the first index or on `%`. \
            By default the text's marks do, such as `lambda x:` or `<-`.""";
    String READ = "The JavaScript that ran, if it is not what was sent. Sent as `function`, it gives the same answer.";
    String PARAMS = "Any JSON object, handed to the function with each x.";
    String HISTORY = "Earlier evaluations of this search, in order. They are replayed, not evaluated again.";

    String KNOWN = """
            Values that you already have, in any order. None is evaluated again, or is in `trace` or `fncalls`. \
            Unless starts are given, the search begins from the best. For `auto` and roots.""";

    @Nullable
    String function();

    @Nullable
    String variable();

    @Nullable
    Language language();

    @Nullable
    Callback callback();

    @Nullable
    Params params();

    /** The shared options, and those of each problem. */
    default Stream<SearchOptions> allOptions() {
        return Stream.empty();
    }
}
