package dev.bracket.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The columns of a table, each a list of cells under the same key. All are equally long. */
public record Columns(List<List<Param>> cells) {
    public List<Params> rows() {
        return IntStream.range(0, cells.get(0).size()).mapToObj(this::row).toList();
    }

    private Params row(int index) {
        List<Param> members = new ArrayList<>(cells.size());
        for (List<Param> column : cells) {
            members.add(column.get(index));
        }
        return new Params(members);
    }
}
