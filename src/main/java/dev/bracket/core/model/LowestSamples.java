package dev.bracket.core.model;

import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the lowest finite sample in a part of the range. */
public final class LowestSamples {

    private LowestSamples() {}

    /** The lowest finite sample between two ascending x, both included; of equal ones, {@code incumbent}. */
    public static @Nullable Sample within(Samples samples, double from, double to, @Nullable Sample incumbent) {
        Sample lowest = incumbent == null || samples.isHidden(incumbent.x()) ? null : incumbent;
        for (Sample sample = samples.nextBeyond(Math.nextDown(from), 1);
                sample != null && sample.x() <= to;
                sample = samples.next(sample, 1)) {
            lowest = sample.isFinite() && (lowest == null || sample.fx() < lowest.fx()) ? sample : lowest;
        }
        return lowest;
    }

    /** The lower of the finite samples next to this one. */
    public static @Nullable Sample beside(Samples samples, Sample nonFinite) {
        return Stream.of(samples.next(nonFinite, -1), samples.next(nonFinite, 1))
                .filter(sample -> sample != null && sample.isFinite())
                .min(Comparator.comparingDouble(Sample::fx))
                .orElse(null);
    }
}
