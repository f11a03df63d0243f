package dev.bracket.service.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Maps values to the interval from 0 to 1, with a margin at both ends. */
sealed interface Scale permits LinearScale, LogScale {
    double MARGIN = 0.05;

    record Tick(double value, String label) {}

    double position(double value);

    double valueAt(double position);

    List<Tick> ticks();

    /** Linear, unless the finite {@code values} span many orders of magnitude and would crowd into a few spots. */
    static Scale fitting(double[] values, double[] alsoShown) {
        DoubleSummaryStatistics range = DoubleStream.concat(Arrays.stream(values), Arrays.stream(alsoShown))
                .summaryStatistics();
        if (range.getCount() == 0) {
            return LinearScale.over(0, 1);
        }
        Scale linear = LinearScale.over(range.getMin(), range.getMax());
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        if (sizes.length < 3 || sizes[sizes.length - 1] / sizes[0] < 1e3) {
            return linear;
        }
        Scale log = LogScale.over(range.getMin(), range.getMax(), sizes);
        return linear.spots(values) < 0.7 * log.spots(values) ? log : linear;
    }

    /** The extras close enough to the values that showing them will not squash those. */
    static double[] nearby(double[] values, DoubleStream extras) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double reach = range.getMax() - range.getMin();
        return extras.filter(Double::isFinite)
                .filter(extra -> extra >= range.getMin() - reach && extra <= range.getMax() + reach)
                .toArray();
    }

    private long spots(double[] values) {
        return Arrays.stream(values)
                .mapToLong(value -> Math.round(40 * position(value)))
                .distinct()
                .count();
    }
}
