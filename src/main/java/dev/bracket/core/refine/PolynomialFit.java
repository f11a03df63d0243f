package dev.bracket.core.refine;

import dev.bracket.core.model.Polynomial;
import dev.bracket.core.model.Sample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A smooth minimum: the polynomial through the lowest five samples, or fewer if that has no minimum nearby. */
record PolynomialFit(Polynomial curve, double lowestX) implements LocalFit {

    static @Nullable LocalFit fit(FitPoints points) {
        Sample best = points.best();
        Sample[] lowest = points.lowest(5);
        for (int count = lowest.length; count >= 3; count--) {
            Polynomial curve = new Polynomial(lowest, 0, count);
            int downhill = curve.fallsAtFirst() ? 1 : -1;
            List<Sample> flank = points.flank(downhill);
            double x = curve.lowestBefore(
                    flank.isEmpty()
                            ? best.x() + downhill * best.distanceTo(lowest[count - 1])
                            : flank.get(0).x());
            if (Double.isFinite(x)) {
                return new PolynomialFit(curve, x);
            }
        }
        return null;
    }

    @Override
    public double valueAt(double x) {
        return curve.valueAt(x);
    }

    @Override
    public double power() {
        return 2;
    }
}
