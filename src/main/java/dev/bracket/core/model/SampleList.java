package dev.bracket.core.model;

import java.util.AbstractList;
import java.util.Objects;

/** A view of the first samples in an array that holds x and f in turn. That array is only ever appended to. */
final class SampleList extends AbstractList<Sample> {
    private final double[] values;
    private final int size;

    SampleList(double[] values, int size) {
        this.values = values;
        this.size = size;
    }

    @Override
    public Sample get(int index) {
        return new Sample(values[2 * Objects.checkIndex(index, size)], values[2 * index + 1]);
    }

    @Override
    public int size() {
        return size;
    }
}
