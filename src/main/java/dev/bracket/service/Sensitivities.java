package dev.bracket.service;

import dev.bracket.api.Param;
import dev.bracket.core.Refined;
import dev.bracket.core.Report;
import dev.bracket.function.Objective;
import dev.bracket.function.Probe;
import dev.bracket.function.Query;
import dev.bracket.service.Derivative.Estimate;
import dev.bracket.service.Derivative.Quotient;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How an answer moves with each number in params, by the implicit function theorem: of f for a root, else of its slope. */
final class Sensitivities {
    /** The first step, as a share of the size of what is varied. */
    private static final double FIRST = 1.0 / 64;

    /** Rounding in f, as a share of its size. */
    private static final double ROUNDING = 0x1p-48;

    private final Objective objective;
    private final int problem;
    private final boolean root;
    private final double x;
    private final double fx;
    private final Estimate inX;

    /** The size of the terms of f, which at a root is not that of f. */
    private final double size;

    private Sensitivities(Objective objective, int problem, Report report, Refined at) {
        this.objective = objective;
        this.problem = problem;
        root = report.isForRoot();
        x = at.x();
        fx = at.fx();
        double span = report.points().stream()
                .mapToDouble(point -> Math.abs(point.x() - x))
                .max()
                .orElse(0);
        double scale = Math.abs(x) > 1e3 * report.refinedError().orElseThrow() && x != 0
                ? Math.abs(x)
                : span > 0 ? Math.min(1, span) : 1;
        double room = Math.min(x - report.options().xmin(), report.options().xmax() - x) / 2;
        Estimate found = room > 0
                ? Derivative.checkedAt(shortStep(FIRST, x), this::alongX, Math.min(FIRST * scale, room))
                : new Estimate(Double.NaN, 0);
        inX = new Estimate(found.value(), (x + found.step()) - x);
        size = Math.abs(fx)
                + Math.abs(inX.value()) * Math.min(scale, inX.step() / FIRST / FIRST) * (root ? 1 : inX.step());
    }

    /** By key; null where there is no derivative. */
    static Map<String, @Nullable Double> of(
            Objective objective, int problem, Report report, List<Param.Scalar> numbers) {
        Refined at = report.refined().filter(Refined::converged).orElse(null);
        Sensitivities implicit = at != null && report.status().equals("bracketed")
                ? new Sensitivities(objective, problem, report, at)
                : null;
        Map<String, @Nullable Double> byKey = new LinkedHashMap<>();
        for (Param.Scalar number : numbers) {
            double slope =
                    implicit != null ? implicit.to(number) : report.status().equals("boundary") ? 0 : Double.NaN;
            byKey.put(number.key(), Double.isFinite(slope) ? Double.valueOf(slope + 0.0) : null);
        }
        return byKey;
    }

    /** The step that is wanted, unless the doubles are too sparse for it there. */
    private static double shortStep(double wanted, double at) {
        return Math.max(wanted, Math.ulp(at) / FIRST);
    }

    private Quotient alongX(double wanted) {
        double step = (x + wanted) - x;
        double[] f = values(List.of(new Probe(problem, x - step, null), new Probe(problem, x + step, null)));
        double noise = ROUNDING * Math.max(Math.abs(f[0]), Math.abs(f[1])) / step;
        return root
                ? Quotient.across(f[0], fx, f[1], step, noise)
                : new Quotient((f[0] - 2 * fx + f[1]) / step / step, 0, noise / step);
    }

    /** A number that is small beside what it is added to needs a step of that size. */
    private double to(Param.Scalar number) {
        double own = Math.abs(number.value());
        if (!(Math.abs(inX.value()) > 0)) {
            return Double.NaN;
        }
        double middle = root ? fx : gradients(number, 0)[0];
        Estimate slope = Derivative.checkedAt(
                shortStep(inX.step(), own), step -> alongKey(number, step, middle), FIRST * (own > 0 ? own : 1));
        if (own < 1 && !(Math.abs(slope.value()) * slope.step() > 1e6 * noise())) {
            Estimate wider = Derivative.of(step -> alongKey(number, step, middle), FIRST);
            slope = Double.isNaN(wider.value()) ? slope : wider;
        }
        return -slope.value() / inX.value();
    }

    private Quotient alongKey(Param.Scalar number, double wanted, double middle) {
        double step = (number.value() + wanted) - number.value();
        double[] g = gradients(number, -step, step);
        return Quotient.across(g[0], middle, g[1], step, noise() / step);
    }

    private double noise() {
        return ROUNDING * size / (root ? 1 : inX.step());
    }

    /** What is zero at the answer, with the number moved by each shift: f, or its slope from four values. */
    private double[] gradients(Param.Scalar number, double... shifts) {
        double[] offsets = root ? new double[] {0} : new double[] {-2, -1, 1, 2};
        List<Probe> probes = new ArrayList<>();
        for (double shift : shifts) {
            for (double offset : offsets) {
                probes.add(new Probe(
                        problem, x + offset * inX.step(), new Query.Variation(number.key(), number.value() + shift)));
            }
        }
        double[] f = values(probes);
        return root
                ? f
                : IntStream.range(0, shifts.length)
                        .mapToDouble(i ->
                                (8 * (f[4 * i + 2] - f[4 * i + 1]) - (f[4 * i + 3] - f[4 * i])) / (12 * inX.step()))
                        .toArray();
    }

    private double[] values(List<Probe> probes) {
        objective.evaluate(probes);
        return probes.stream().mapToDouble(probe -> probe.orNan().fx()).toArray();
    }
}
