package dev.bracket.core.refine;

import dev.bracket.core.diagnosis.PowerLaw;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A {@link PowerLaw} about an unknown place, through four samples: a cusp if its power is below 1, a flat bottom if it is
 * above 2, and a pole if it is 0 or less.
 */
record PowerLawFit(double lowestX, double power, Sample second, Sample third) implements LocalFit {
    /** Where to look for the place, as shares of the way from the best sample to the farthest that it can be. */
    private static final double[] SHARES = {0x1p-40, 0x1p-20, 0x1p-10, 0x1p-5, 0.125, 0.3, 0.6, 0.9, 0.999};

    /** The place is at most this many times as far from the best sample as the fourth is. */
    private static final double FARTHEST = 4;

    /** A fit to one side alone must be this much better, since it ignores the other. */
    private static final double ONE_SIDED = 8;

    /**
     * The two sides may differ in steepness, so each is also fitted alone. The fit that best predicts a fifth sample
     * wins.
     */
    static @Nullable LocalFit fit(FitPoints points) {
        Sample[] lowest = points.lowest(5);
        LocalFit winner = null;
        double least = Double.POSITIVE_INFINITY;
        for (int direction = -1; direction <= 1 && lowest.length >= 4; direction += 2) {
            Sample[] oneSide = new FitPoints(points.best(), points.flank(-direction), List.of()).lowest(5);
            boolean other = oneSide.length == 5 && !Arrays.equals(oneSide, lowest);
            for (Sample[] fitted : other ? List.of(lowest, oneSide) : List.<Sample[]>of(lowest)) {
                Sample witness = fitted[fitted.length - 1];
                double weight = (fitted == lowest ? 1 : ONE_SIDED) / (witness.fx() - fitted[fitted.length - 2].fx());
                for (LocalFit law : fitsTowards(direction, fitted)) {
                    double miss = weight * law.miss(witness);
                    winner = miss < least ? law : winner;
                    least = miss < least ? miss : least;
                }
            }
        }
        return winner;
    }

    /**
     * The fits whose place lies on that side. It is where the lowest three and the highest three samples give the same
     * power.
     */
    private static List<LocalFit> fitsTowards(int direction, Sample[] lowest) {
        double origin = lowest[0].x();
        double room = FARTHEST * lowest[0].distanceTo(lowest[3]);
        Sample[] shifted = new Sample[4];
        for (int i = 0; i < 4; i++) {
            shifted[i] = new Sample(direction * (lowest[i].x() - origin), lowest[i].fx());
            // Past the middle of two samples, the higher would be the nearer to the place.
            boolean higherIsAhead = i > 0 && shifted[i].x() > shifted[i - 1].x();
            room = higherIsAhead ? Math.min(room, Abscissas.midpoint(shifted[i - 1].x(), shifted[i].x())) : room;
        }
        DoubleUnaryOperator power = place -> PowerLaw.exponent(place, shifted[1], shifted[2], shifted[3]);
        DoubleUnaryOperator disagreement =
                place -> PowerLaw.exponent(place, shifted[0], shifted[1], shifted[2]) - power.applyAsDouble(place);
        List<LocalFit> fits = new ArrayList<>();
        Sample before = new Sample(0, Double.NaN);
        for (int i = 0; i < SHARES.length && room > 0; i++) {
            Sample here = new Sample(SHARES[i] * room, disagreement.applyAsDouble(SHARES[i] * room));
            if (before.fx() * here.fx() <= 0) {
                double place = PowerLaw.zeroOf(disagreement, before, here);
                fits.add(new PowerLawFit(origin + direction * place, power.applyAsDouble(place), lowest[1], lowest[2]));
            }
            before = here;
        }
        return fits;
    }

    @Override
    public double valueAt(double x) {
        return PowerLaw.valueAt(x, lowestX, power, second, third);
    }
}
