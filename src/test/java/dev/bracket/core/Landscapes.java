package dev.bracket.core;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Seeded functions with many minima, and those minima as a fine grid shows them. */
record Landscapes(DoubleUnaryOperator f, double xmax) {
    private static final int GRID = 20_000;

    /** Fourteen harmonics on [0, 1]. */
    static Landscapes hill(int seed) {
        double[] weights = new SplittableRandom(seed).doubles(28, -1, 1).toArray();
        return new Landscapes(
                x -> {
                    double sum = 0;
                    for (int k = 1; k <= 14; k++) {
                        sum += weights[k - 1] * Math.sin(2 * Math.PI * k * x)
                                + weights[k + 13] * Math.cos(2 * Math.PI * k * x);
                    }
                    return sum;
                },
                1);
    }

    /** Ten narrow wells on [0, 10]. */
    static Landscapes shekel(int seed) {
        double[] draws = new SplittableRandom(seed).doubles(30).toArray();
        return new Landscapes(
                x -> {
                    double sum = 0;
                    for (int i = 0; i < 30; i += 3) {
                        sum -= 1
                                / ((10 + 20 * draws[i]) * Math.pow(x - 10 * draws[i + 1], 2)
                                        + 0.1
                                        + 0.2 * draws[i + 2]);
                    }
                    return sum;
                },
                10);
    }

    OptionsBuilder range(Find find) {
        return Options.builder().xmin(0.0).xmax(xmax).find(find);
    }

    double step() {
        return xmax / GRID;
    }

    List<Point> minima() {
        List<Point> grid = grid();
        return IntStream.rangeClosed(0, GRID)
                .filter(i -> (i == 0 || grid.get(i).fx() < grid.get(i - 1).fx())
                        && (i == GRID || grid.get(i).fx() < grid.get(i + 1).fx()))
                .mapToObj(grid::get)
                .toList();
    }

    /** The grid point just before each. */
    List<Double> changesOfSign() {
        List<Point> grid = grid();
        return IntStream.range(0, GRID)
                .filter(i -> grid.get(i).fx() * grid.get(i + 1).fx() < 0)
                .mapToObj(i -> grid.get(i).x())
                .toList();
    }

    private List<Point> grid() {
        return IntStream.rangeClosed(0, GRID)
                .mapToObj(i -> new Point(i * step(), f.applyAsDouble(i * step())))
                .toList();
    }
}
