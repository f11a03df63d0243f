package dev.bracket.core.strategy;

/** When a refinement may stop: at whichever is met first. {@code xatol} and {@code fatol} are 0 unless given. */
public record Tolerance(double xtol, double xatol, double fatol) {
    public static Tolerance relative(double xtol) {
        return new Tolerance(xtol, 0, 0);
    }

    public Tolerance withXtol(double other) {
        return new Tolerance(other, xatol, fatol);
    }

    public boolean isAbsolute() {
        return xatol > 0 || fatol > 0;
    }
}
