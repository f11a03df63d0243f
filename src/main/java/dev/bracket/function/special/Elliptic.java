package dev.bracket.function.special;

import org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral;

/** The complete elliptic integrals, in Carlson's forms, since the library's Legendre forms are wrong for a negative m. */
final class Elliptic {
    private Elliptic() {}

    static double firstKind(double m) {
        return m < 1 && Double.isFinite(m)
                ? CarlsonEllipticIntegral.rF(0, 1 - m, 1)
                : m == 1 ? Double.POSITIVE_INFINITY : Double.NaN;
    }

    static double secondKind(double m) {
        return m < 1 && Double.isFinite(m) ? 2 * CarlsonEllipticIntegral.rG(0, 1 - m, 1) : m == 1 ? 1 : Double.NaN;
    }
}
