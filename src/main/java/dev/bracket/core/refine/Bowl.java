package dev.bracket.core.refine;

import dev.bracket.core.strategy.Polynomial;
import dev.bracket.core.strategy.Sample;
import java.util.List;
import java.util.Optional;

/** A smooth minimum: the polynomial through the lowest five samples, or fewer if that has no minimum nearby. */
record Bowl(Polynomial curve, double lowestX) implements Model {
    static Optional<Model> fit(Basin basin) {
        Sample best = basin.best();
        List<Sample> lowest = basin.lowest(5);
        for (int count = lowest.size(); count >= 3; count--) {
            Polynomial curve = new Polynomial(lowest.subList(0, count));
            int downhill = curve.fallsAt(best.x()) ? 1 : -1;
            List<Sample> flank = basin.flank(downhill);
            double bound = flank.isEmpty()
                    ? best.x() + downhill * best.distanceTo(lowest.get(count - 1))
                    : flank.get(0).x();
            double x = curve.lowestBetween(Math.min(best.x(), bound), Math.max(best.x(), bound));
            if (Double.isFinite(x)) {
                return Optional.of(new Bowl(curve, x));
            }
        }
        return Optional.empty();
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
