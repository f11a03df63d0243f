package dev.bracket.service;

import dev.bracket.api.Param;
import dev.bracket.api.json.NonNumericCells;
import dev.bracket.function.ParamsTable;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says what one problem has in the lists of a formula. A worker sees the lists, but not their names. */
final class ListFaults {
    private static final int MOST_NAMED = 6;

    private ListFaults() {}

    /** Whether an error is that of {@code indices}, which checks the lists of a formula. */
    static boolean isAboutLists(String detail) {
        return detail.contains("A list here")
                || detail.contains("Lists here")
                || detail.contains("A list or a range here");
    }

    /** A sentence with a space before it; empty if there are no keys. */
    static String describe(List<String> keys, int problem, ParamsTable params) {
        return keys.isEmpty()
                ? ""
                : keys.stream()
                        .limit(MOST_NAMED)
                        .map(key -> describe(key, params.find(problem, key)))
                        .collect(Collectors.joining(", and ", " Here ", "."));
    }

    private static String describe(String key, @Nullable Param param) {
        String path = NonNumericCells.path(key);
        if (param instanceof Param.Series list) {
            int length = list.values().length;
            return path + (length == 0 ? " is empty" : " has " + length + (length == 1 ? " number" : " numbers"));
        }
        return param != null && param.json().startsWith("[")
                ? NonNumericCells.firstOddElement(param)
                : path + " is no list";
    }
}
