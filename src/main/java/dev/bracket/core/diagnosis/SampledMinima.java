package dev.bracket.core.diagnosis;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Scales;
import java.util.ArrayList;
import java.util.List;

/** Finds the local minima in a row of samples. The end of the row, and a value that is not finite, count as higher. */
public final class SampledMinima {
    private SampledMinima() {}

    /**
     * Each is given as its lowest sample between the nearest two that are significantly higher, in the order of the row.
     */
    public static List<SampleTriple> among(List<Sample> row, double noise) {
        List<SampleTriple> dips = new ArrayList<>();
        double peak = Double.POSITIVE_INFINITY;
        int bottom = -1;
        for (int i = 0; i <= row.size(); i++) {
            double here = height(row, i);
            if (bottom >= 0 && isAbove(here, height(row, bottom), noise)) {
                int before = bottom;
                while (before > 0 && !isAbove(height(row, before), height(row, bottom), noise)) {
                    before--;
                }
                dips.add(new SampleTriple(row.get(before), row.get(bottom), row.get(Math.min(i, row.size() - 1))));
                bottom = -1;
                peak = here;
            } else if (bottom < 0 ? isAbove(peak, here, noise) : here < height(row, bottom)) {
                bottom = i;
            } else {
                peak = Math.max(peak, here);
            }
        }
        return dips;
    }

    private static double height(List<Sample> row, int index) {
        return index < row.size() && row.get(index).isFinite() ? row.get(index).fx() : Double.POSITIVE_INFINITY;
    }

    private static boolean isAbove(double high, double low, double noise) {
        return high > low + Scales.significant(low, noise);
    }
}
