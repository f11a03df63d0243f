package dev.bracket.core.refine;

import dev.bracket.core.model.Sample;

/** A curve fitted to the samples around the best one. */
interface LocalFit {
    /** Where the curve is lowest. */
    double lowestX();

    double valueAt(double x);

    /** How far the sample is from the curve. */
    default double miss(Sample sample) {
        return Math.abs(valueAt(sample.x()) - sample.fx());
    }

    /** The curve rises from its lowest point as this power of the distance. */
    double power();
}
