package dev.bracket.core.model;

/** A refined point, which lies within {@code error} of what was sought. */
public record Estimate(Sample point, double error, boolean converged) {

    /**
     * The lowest point of a valley. Among whole numbers, the higher samples around it are ruled out, and are no part of
     * the error.
     */
    public static Estimate of(Valley valley, SearchSettings settings, boolean converged) {
        return new Estimate(
                valley.bottom(),
                Math.max(0, valley.reach() - settings.abscissas().spacing()),
                converged);
    }
}
