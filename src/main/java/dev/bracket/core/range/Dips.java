package dev.bracket.core.range;

import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Trio;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Finds the dips in a row of samples. A limit, or a value that is not finite, counts as high ground. */
public final class Dips {
    private Dips() {}

    /** Each is its lowest sample, between the nearest ones that are higher by more than {@code level}. */
    public static List<Trio> among(List<Sample> row, DoubleUnaryOperator height, double level) {
        double[] heights = row.stream()
                .mapToDouble(sample -> sample.isFinite() ? height.applyAsDouble(sample.fx()) : Double.POSITIVE_INFINITY)
                .toArray();
        List<Trio> dips = new ArrayList<>();
        double peak = Double.POSITIVE_INFINITY;
        int foot = -1;
        for (int i = 0; i <= heights.length; i++) {
            double here = i < heights.length ? heights[i] : Double.POSITIVE_INFINITY;
            if (foot >= 0 && isAbove(here, heights[foot], level)) {
                int before = foot;
                while (before > 0 && !isAbove(heights[before], heights[foot], level)) {
                    before--;
                }
                dips.add(new Trio(row.get(before), row.get(foot), row.get(Math.min(i, heights.length - 1))));
                foot = -1;
                peak = here;
            } else if (foot < 0 ? isAbove(peak, here, level) : here < heights[foot]) {
                foot = i;
            } else {
                peak = Math.max(peak, here);
            }
        }
        return dips;
    }

    private static boolean isAbove(double high, double low, double level) {
        return high > low + level + 16 * Math.ulp(low);
    }
}
