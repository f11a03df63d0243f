package dev.bracket.core.strategy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Which sample is where along x. Samples are known by their place in the order evaluated. */
final class ByX {
    private static final int FIRST_ROOM = 16;

    private double[] xs = new double[FIRST_ROOM];
    private int[] places = new int[FIRST_ROOM];
    private int size;

    /** Most questions are about the position of the last one. */
    private int finger;

    int size() {
        return size;
    }

    int placeAt(int position) {
        return places[position];
    }

    void insert(double x, int place) {
        append(x, place);
        int position = size - 1;
        for (; position > 0 && xs[position - 1] >= x; position--) {
            xs[position] = xs[position - 1];
            places[position] = places[position - 1];
        }
        xs[position] = x;
        places[position] = place;
    }

    /** Leaves the order to {@link #sort}. */
    void append(double x, int place) {
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            places = Arrays.copyOf(places, 2 * size);
        }
        xs[size] = x;
        places[size++] = place;
    }

    void sort() {
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> xs[i]))
                .mapToInt(i -> i)
                .toArray();
        xs = Arrays.stream(order).mapToDouble(i -> xs[i]).toArray();
        places = Arrays.stream(order).map(i -> places[i]).toArray();
    }

    /** As {@link Arrays#binarySearch}, with -0.0 the same as 0.0. */
    int search(double x) {
        int below = finger;
        if ((below > 0 && !(xs[below - 1] < x)) || (below < size && xs[below] < x)) {
            below = 0;
            for (int left = size; left > 0; left >>>= 1) {
                below += xs[below + (left >>> 1)] < x ? left - (left >>> 1) : 0;
            }
            finger = below;
        }
        return below < size && xs[below] == x ? below : -below - 1;
    }
}
