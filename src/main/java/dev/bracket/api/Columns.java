package dev.bracket.api;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns of a table by key, in the order sent. All are equally long, and there is at least one. */
public record Columns(Map<String, List<Param>> cells) {

    /** A column of nothing but numbers. It is kept as one list, since an object for each cell costs as much as a search. */
    public static final class NumberCells extends AbstractList<Param> {
        private final Param.Series list;

        /** Where the text of each cell begins, and where that of one more would. */
        private final int[] starts;

        public NumberCells(Param.Series list) {
            this.list = list;
            starts = new int[list.values().length + 1];
            starts[0] = 1;
            for (int row = 1; row < starts.length; row++) {
                starts[row] = row == size() ? list.json().length() : list.json().indexOf(',', starts[row - 1]) + 1;
            }
        }

        @Override
        public Param get(int row) {
            return new Param.Scalar(
                    list.key(), list.json().substring(starts[row], starts[row + 1] - 1), list.values()[row]);
        }

        @Override
        public int size() {
            return list.values().length;
        }
    }

    /** Null unless there is such a column, with a number in every cell. */
    public double @Nullable [] numbers(String key) {
        return cells.get(key) instanceof NumberCells column ? column.list.values() : null;
    }

    public boolean hasOnlyNumbers() {
        return cells.values().stream().allMatch(NumberCells.class::isInstance);
    }

    /** Each is a view, which makes its cells when they are read. */
    public List<Params> rows() {
        List<List<Param>> columns = List.copyOf(cells.values());
        return new ComputedList<>(
                columns.get(0).size(),
                row -> new Params(new ComputedList<>(
                        columns.size(), column -> columns.get(column).get(row))));
    }
}
