package dev.bracket.core.diagnosis;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Scales;
import java.util.ArrayList;
import java.util.List;

/** Finds the dips in a row of samples. The end of the row, or a value that is not finite, counts as high ground. */
public final class SampledMinima {
    private SampledMinima() {}

    /** Each is its lowest sample, between the nearest ones that are clearly higher, in the order of the row. */
    public static List<SampleTriple> among(List<Sample> row, double noise) {
        List<SampleTriple> dips = new ArrayList<>();
        double peak = Double.POSITIVE_INFINITY;
        int foot = -1;
        for (int i = 0; i <= row.size(); i++) {
            double here = height(row, i);
            if (foot >= 0 && isAbove(here, height(row, foot), noise)) {
                int before = foot;
                while (before > 0 && !isAbove(height(row, before), height(row, foot), noise)) {
                    before--;
                }
                dips.add(new SampleTriple(row.get(before), row.get(foot), row.get(Math.min(i, row.size() - 1))));
                foot = -1;
                peak = here;
            } else if (foot < 0 ? isAbove(peak, here, noise) : here < height(row, foot)) {
                foot = i;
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
