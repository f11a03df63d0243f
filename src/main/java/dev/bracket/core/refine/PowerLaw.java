package dev.bracket.core.refine;

import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * f0 + a|x - c|^p through the lowest four samples: a cusp if p is below 1, a flat bottom if it is above 2, and a pole
 * if it is 0 (a logarithm) or less.
 */
record PowerLaw(double lowestX, double power, Sample second, Sample third) implements Model {
    /** Where to look for c, as shares of the way from the best sample to the farthest place that it can be. */
    private static final double[] SHARES = {0x1p-40, 0x1p-20, 0x1p-10, 0x1p-5, 0.125, 0.3, 0.6, 0.9, 0.999};

    private static final int HALVINGS = 26;

    /** The two sides may differ in steepness, so each is also tried alone. The fit nearest to a fifth sample wins. */
    static Optional<Model> fit(Basin basin) {
        record Fit(Model law, double miss) {}
        List<Fit> fits = new ArrayList<>();
        List<Sample> lowest = basin.lowest(5);
        for (int direction = -1; direction <= 1; direction += 2) {
            List<Sample> oneSide = Stream.concat(Stream.of(basin.best()), basin.flank(-direction).stream())
                    .toList();
            for (List<Sample> points :
                    oneSide.size() < 5 || oneSide.equals(lowest) ? List.of(lowest) : List.of(lowest, oneSide)) {
                Sample witness = points.get(points.size() - 1);
                for (Model law : points.size() < 4 ? List.<Model>of() : fitsTowards(direction, points)) {
                    fits.add(new Fit(
                            law,
                            (points.equals(lowest) ? 1 : 8)
                                    * law.miss(witness)
                                    / (witness.fx()
                                            - points.get(points.size() - 2).fx())));
                }
            }
        }
        return fits.stream().min(Comparator.comparingDouble(Fit::miss)).map(Fit::law);
    }

    /** c is where the three lowest and the three highest samples agree on the power. */
    private static List<Model> fitsTowards(int direction, List<Sample> lowest) {
        double origin = lowest.get(0).x();
        double room = 4 * lowest.get(0).distanceTo(lowest.get(3));
        for (int i = 0; i < 3; i++) {
            // Past the middle of two samples, the higher would be the nearer to c.
            boolean higherIsAhead =
                    direction * (lowest.get(i + 1).x() - lowest.get(i).x()) > 0;
            double middle = direction
                    * (Line.midpoint(lowest.get(i).x(), lowest.get(i + 1).x()) - origin);
            room = higherIsAhead ? Math.min(room, middle) : room;
        }
        double reach = direction * room;
        DoubleUnaryOperator disagreement = share -> power(lowest, 0, share * reach) - power(lowest, 1, share * reach);
        List<Model> fits = new ArrayList<>();
        double before = Double.NaN;
        for (int i = 0; i < SHARES.length && room > 0; i++) {
            double here = disagreement.applyAsDouble(SHARES[i]);
            if (before * here <= 0) {
                double offset = reach * zeroOf(disagreement, SHARES[i - 1], SHARES[i], here > before);
                fits.add(new PowerLaw(origin + offset, power(lowest, 1, offset), lowest.get(1), lowest.get(2)));
            }
            before = here;
        }
        return fits;
    }

    private static double zeroOf(DoubleUnaryOperator f, double from, double to, boolean rising) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = Line.geometricMean(low, high);
            if ((f.applyAsDouble(middle) > 0) == rising) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /** The power that puts three samples on the law, if c is at this offset from the best. Found by secant steps. */
    private static double power(List<Sample> lowest, int first, double offset) {
        DoubleUnaryOperator distance = x -> Math.abs(x - lowest.get(0).x() - offset);
        Sample a = lowest.get(first);
        Sample b = lowest.get(first + 1);
        Sample c = lowest.get(first + 2);
        double inward = Math.log(distance.applyAsDouble(a.x()) / distance.applyAsDouble(b.x()));
        double outward = Math.log(distance.applyAsDouble(c.x()) / distance.applyAsDouble(b.x()));
        double ratio = (a.fx() - b.fx()) / (c.fx() - b.fx());
        DoubleUnaryOperator misfit = p -> Math.log(growth(inward, p) / growth(outward, p) / ratio);
        double previous = 0;
        double previousMisfit = misfit.applyAsDouble(previous);
        double p = 1;
        for (int step = 0; step < 12 && Math.abs(p - previous) > 1e-9; step++) {
            double here = misfit.applyAsDouble(p);
            double next = p - here * (p - previous) / (here - previousMisfit);
            previous = p;
            previousMisfit = here;
            p = Math.max(-12, Math.min(next, 24));
        }
        return p;
    }

    /** (r^p - 1) / p, given the logarithm of r. */
    private static double growth(double logRatio, double p) {
        return p == 0 ? logRatio : Math.expm1(p * logRatio) / p;
    }

    @Override
    public double valueAt(double x) {
        double unit = Math.abs(second.x() - lowestX);
        double share = growth(Math.log(Math.abs(x - lowestX) / unit), power)
                / growth(Math.log(Math.abs(third.x() - lowestX) / unit), power);
        return second.fx() + share * (third.fx() - second.fx());
    }
}
