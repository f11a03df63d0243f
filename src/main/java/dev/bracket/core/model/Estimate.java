package dev.bracket.core.model;

/** A refined point, which lies within {@code error} of what was sought. */
public record Estimate(Sample point, double error, boolean converged) {

    /** Among whole numbers, the sample that closes a valley is itself ruled out. */
    public static Estimate of(Valley valley, SearchSettings settings, boolean converged) {
        return new Estimate(
                valley.bottom(),
                Math.max(0, valley.reach() - settings.abscissas().spacing()),
                converged);
    }
}
