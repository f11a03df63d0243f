package dev.bracket.core.model;

/** The tolerances of a refinement, which stops at the first one met. {@code xatol} and {@code fatol} are 0 unless given. */
public record Accuracy(double xtol, double xatol, double fatol) {
    public static Accuracy relative(double xtol) {
        return new Accuracy(xtol, 0, 0);
    }

    public Accuracy withXtol(double other) {
        return new Accuracy(other, xatol, fatol);
    }

    public boolean isAbsolute() {
        return xatol > 0 || fatol > 0;
    }
}
