package dev.bracket.core.auto;

import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.SearchSettings;
import java.util.OptionalDouble;

/** Steps outward from the known samples. The strides grow so fast that about 22 of them cross all the doubles. */
public final class ExpandingSteps {
    /** The ratio of two strides is the previous ratio to this power, or times the golden ratio if that is more. */
    private static final double ACCELERATION = 1.3;

    /** The last two samples may be close together, so a stride is at least this share of the distance travelled. */
    private static final double LEAST_SHARE = 1.0 / 8;

    private final Samples samples;
    private double growth = 1;
    private int strides;

    public ExpandingSteps(Samples samples) {
        this.samples = samples;
    }

    public int strides() {
        return strides;
    }

    /** The next x past the outermost sample on that side. The stride outgrows the last gap, and {@code least}. */
    public OptionalDouble next(int direction, double least) {
        SearchSettings settings = samples.settings();
        Sample end = samples.outermost(direction);
        Sample previous = samples.next(end, -direction);
        double travelled = Math.abs(end.x() - settings.starts().first());
        double last = Math.max(
                previous == null ? settings.starts().span() : end.distanceTo(previous), LEAST_SHARE * travelled);
        growth = Math.max(
                Abscissas.PHI,
                Math.min(Math.max(growth * Abscissas.PHI, Math.pow(growth, ACCELERATION)), settings.expansionLimit()));
        strides++;
        return samples.unvisited(settings.limits().clamp(end.x() + direction * growth * Math.max(last, least)));
    }
}
