package dev.bracket.api;

import java.util.AbstractList;
import org.jspecify.annotations.Nullable;

/** A column of a table's answer, with null for NaN. No cell is boxed unless it is read as a list. */
public final class NumberColumn extends AbstractList<@Nullable Double> {
    private final double[] cells;

    public NumberColumn(double[] cells) {
        this.cells = cells;
    }

    public double at(int row) {
        return cells[row];
    }

    @Override
    public @Nullable Double get(int row) {
        return Double.isNaN(cells[row]) ? null : cells[row];
    }

    @Override
    public int size() {
        return cells.length;
    }
}
