package dev.bracket.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The starts and limits that a table gives by row. */
record OptionColumns(Map<String, List<Param>> cells) {
    private static final List<String> NAMES = List.of("guess", "xa", "xb", "xmin", "xmax");

    /** {@code keys} are those of the table's other columns. One that is named as an option limits nothing. */
    void requireFit(int rows, Set<String> keys, @Nullable String function) {
        if (!NAMES.containsAll(cells.keySet())) {
            throw ApiException.invalid("optionColumns takes " + String.join(", ", NAMES)
                    + " alone. Give other options in options, or use /batch.");
        }
        if (cells.values().stream().anyMatch(column -> column.size() != rows)) {
            throw ApiException.invalid(
                    "optionColumns and columns differ in length. Give each of its lists " + rows + " cells.");
        }
        for (String name : NAMES) {
            if (function != null
                    && keys.contains(name)
                    && !cells.containsKey(name)
                    && !function.matches("(?s).*(?<![\\p{L}_])" + name + "\\b.*")) {
                throw ApiException.invalid("columns has " + name
                        + ", which the function does not read. To set that option by row, move it to optionColumns.");
            }
        }
    }

    BatchEntry entry(int row, Params params) {
        if (cells.isEmpty()) {
            return new BatchEntry.Overrides(params, null, null, null);
        }
        try {
            @Nullable Object[] values = new Object[NAMES.size()];
            Arrays.setAll(values, i -> cell(NAMES.get(i), row));
            return new BatchEntry.Overrides(params, OptionComponents.only(NAMES, values), null, null);
        } catch (ApiException invalid) {
            return new BatchEntry.Unreadable(invalid.problem());
        }
    }

    /** A data frame has NaN, or R's "NA", where a cell is empty. */
    private @Nullable Double cell(String name, int row) {
        List<Param> column = cells.get(name);
        if (column == null || column.get(row) instanceof Param.Scalar) {
            return column != null && column.get(row) instanceof Param.Scalar number && !Double.isNaN(number.value())
                    ? number.value()
                    : null;
        }
        return switch (column.get(row).json()) {
            case "null", "\"NA\"", "\"NaN\"" -> null;
            case "\"Infinity\"", "\"Inf\"" -> Double.POSITIVE_INFINITY;
            case "\"-Infinity\"", "\"-Inf\"" -> Double.NEGATIVE_INFINITY;
            default ->
                throw ApiException.invalid(
                        "optionColumns." + name + "[" + row + "] is no number. Give a number, or null.");
        };
    }
}
