package dev.bracket.function.special;

import dev.bracket.core.Brackets;
import dev.bracket.core.Options;
import dev.bracket.core.Refined;
import dev.bracket.core.Result;
import dev.bracket.core.Search;
import java.util.function.DoubleUnaryOperator;

/** The service's own searches, for use inside a function. */
final class NestedSearches {
    private static final double ULPS_OF_ROUNDING = 64;

    private NestedSearches() {}

    /** Where the sign changes at a pole or a jump there is none. */
    static double root(DoubleUnaryOperator f, double a, double b) {
        if (!isRange(a, b)) {
            return Double.NaN;
        }
        Search search = Search.forRoot(between(a, b));
        double signs = 1;
        for (int count = 1; !search.isDone(); count++) {
            double fx = f.applyAsDouble(search.nextX());
            signs *= Math.signum(fx);
            // The search begins with its two limits.
            if (count == 2 && signs > 0 && Double.isFinite(b - a)) {
                return Double.NaN;
            }
            search.accept(fx);
        }
        return search.report()
                .refined()
                .filter(Refined::converged)
                .map(Refined::x)
                .orElse(Double.NaN);
    }

    static double minimum(DoubleUnaryOperator f, double a, double b) {
        if (!isRange(a, b)) {
            return Double.NaN;
        }
        Result result = Brackets.min(f, between(a, b));
        // Where no value differs from the lowest by more than rounding, a well may lie between the samples.
        return result.refined()
                .filter(at -> at.converged()
                        && (a == b
                                || result.trace().stream()
                                        .anyMatch(
                                                point -> point.fx() - at.fx() > ULPS_OF_ROUNDING * Math.ulp(at.fx()))))
                .map(Refined::fx)
                .orElse(Double.NaN);
    }

    static double maximum(DoubleUnaryOperator f, double a, double b) {
        return -minimum(t -> -f.applyAsDouble(t), a, b);
    }

    private static boolean isRange(double a, double b) {
        return !Double.isNaN(a - b);
    }

    private static Options between(double a, double b) {
        return Options.builder()
                .xmin(Math.min(a, b))
                .xmax(Math.max(a, b))
                .refine(true)
                .build();
    }
}
