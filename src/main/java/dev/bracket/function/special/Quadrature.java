package dev.bracket.function.special;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrates by splitting the worst {@link DoubleExponentialRule}. Where rounding at an end defeats that, it extrapolates to the ends. */
final class Quadrature {
    /** Errors as shares of the integral of |f|: what is worked for, and what is still given where rounding allows no less. */
    static final double AIM = 1e-13;

    private static final double ENOUGH = 1e-10;

    /** Where f cancels at an end, as 1 − cos t does, its values there can move the integral by this share. */
    private static final double CANCELLED = 1e-7;

    /** Enough for some thousand periods. If f is 0 at every node, so many are still tried, for a peak between them. */
    private static final int MOST_PANELS = 2000;

    private static final int BLANK_PANELS = 64;

    /** Up to this width, the nodes of so many panels are less than 1 apart. */
    private static final double WIDEST_BLANK = 2000;

    /** The share of the range that is left to extrapolation at an end, and how often it is halved. */
    private static final double END = 1.0 / 32;

    private static final int SHELLS = 11;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendreHighPrecision(10);

    private record Sum(double value, double size, double error) {
        Sum plus(Sum other) {
            return new Sum(value + other.value, size + other.size, error + other.error);
        }
    }

    private Quadrature() {}

    /** Splits at those of the points that are inside. NaN if f is 0 at every node of a wide range, since a peak may lie between them. */
    static double integral(DoubleUnaryOperator f, double a, double b, double[] points) {
        boolean wide = Math.abs(b - a) > WIDEST_BLANK;
        if (!(a < b) || (points.length == 0 && !wide)) {
            return a > b ? -integral(f, b, a, points) : integral(f, a, b);
        }
        if (Arrays.stream(points).anyMatch(Double::isNaN)) {
            return Double.NaN;
        }
        // Nodes crowd at the ends of each part, and most functions have their shape near zero.
        double[] ends = DoubleStream.concat(
                        Arrays.stream(points), wide ? DoubleStream.of(a, 0, b) : DoubleStream.of(a, b))
                .filter(x -> a <= x && x <= b)
                .sorted()
                .toArray();
        boolean[] blank = {true};
        DoubleUnaryOperator watched = t -> {
            double value = f.applyAsDouble(t);
            blank[0] &= !(Math.abs(value) > 0);
            return value;
        };
        double total = 0;
        for (int i = 1; i < ends.length; i++) {
            total += integral(watched, ends[i - 1], ends[i]);
        }
        return wide && blank[0] ? Double.NaN : total;
    }

    static double integral(DoubleUnaryOperator f, double a, double b) {
        if (!(a < b)) {
            return a > b ? -integral(f, b, a) : a == b ? 0 : Double.NaN;
        }
        if (a == Double.NEGATIVE_INFINITY) {
            return Double.isFinite(b)
                    ? integral(t -> f.applyAsDouble(-t), -b, -a)
                    : integral(f, a, 0) + integral(f, 0, b);
        }
        double smooth = Double.isFinite(b - a) ? ClenshawCurtis.integral(f, a, b) : Double.NaN;
        return Double.isNaN(smooth) ? adaptively(f, a, b) : smooth;
    }

    private static double adaptively(DoubleUnaryOperator f, double a, double b) {
        Sum direct = split(f, a, b);
        if (direct.error <= 10 * AIM * direct.size) {
            return direct.value;
        }
        double end = END * (Double.isFinite(b) ? b - a : 1 + Math.abs(a));
        Sum ends = Double.isFinite(b) ? towards(f, a, end).plus(towards(f, b, -end)) : towards(f, a, end);
        Sum whole = ends.error < direct.error ? ends.plus(split(f, a + end, b - end)) : direct;
        Sum better = whole.error < direct.error
                        && !(Math.abs(whole.value - direct.value)
                                > Math.max(direct.error / END, CANCELLED * direct.size))
                ? whole
                : direct;
        // Far from zero, a short range has few doubles to put nodes on.
        double coarse = 16 * Math.ulp(a) / (b - a);
        return better.error <= Math.max(ENOUGH, coarse) * better.size ? better.value : Double.NaN;
    }

    private static Sum split(DoubleUnaryOperator f, double a, double b) {
        List<DoubleExponentialRule> panels = new ArrayList<>(List.of(panel(f, a, b, a)));
        while (true) {
            Sum total = new Sum(0, 0, 0);
            double blur = 0;
            int worst = 0;
            for (int i = 0; i < panels.size(); i++) {
                DoubleExponentialRule panel = panels.get(i);
                total = total.plus(new Sum(panel.value(), panel.size(), panel.error()));
                blur += panel.blur();
                worst = panel.error() > panels.get(worst).error() ? i : worst;
            }
            DoubleExponentialRule next = panels.remove(worst);
            boolean settled = total.error <= Math.max(AIM * total.size, blur)
                    && (total.size > 0 || panels.size() >= BLANK_PANELS);
            if (settled
                    || panels.size() >= (Double.isFinite(total.error) ? MOST_PANELS : BLANK_PANELS)
                    || !(next.from() < next.split() && next.split() < next.to())) {
                return new Sum(total.value, total.size, total.error + blur);
            }
            double at = total.size == 0 ? middleDecade(next) : next.split();
            panels.add(panel(f, next.from(), at, a));
            panels.add(panel(f, at, next.to(), a));
        }
    }

    /** A peak that no node has met is as likely in any decade. */
    private static double middleDecade(DoubleExponentialRule panel) {
        double at = Math.sinh(asinh(panel.from()) / 2 + asinh(panel.to()) / 2);
        return panel.from() < at && at < panel.to() ? at : panel.split();
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) / 2 + Math.hypot(x, 1) / 2) + Math.log(2), x);
    }

    private static DoubleExponentialRule panel(DoubleUnaryOperator f, double from, double to, double origin) {
        return DoubleExponentialRule.of(
                f,
                from,
                to,
                Double.isFinite(to) ? to - from : Math.max(1 + Math.abs(origin) * END, 3 * (from - origin)));
    }

    /** Over so much beside an end, from shells that halve the way to it. Wynn's ε algorithm sums their series of powers. */
    private static Sum towards(DoubleUnaryOperator f, double end, double reach) {
        double[] column = new double[SHELLS];
        double shell = 0;
        boolean shrinks = true;
        for (int k = 0; k < SHELLS; k++) {
            double half = Math.scalb(reach, -k - 2);
            double next = Math.abs(half) * GAUSS.integrate(u -> f.applyAsDouble(end + half * (3 + u)));
            shrinks = Math.abs(next) <= (1 - END * END) * Math.abs(shell);
            shell = next;
            column[k] = k == 0 ? shell : column[k - 1] + shell;
        }
        Sum best = new Sum(column[SHELLS - 1], Math.abs(column[SHELLS - 1]), shell == 0 ? 0 : Double.POSITIVE_INFINITY);
        double[] before = new double[SHELLS];
        for (int length = SHELLS - 1; length > 2 && shrinks; length--) {
            for (int k = 0; k < length; k++) {
                double next = before[k + 1] + 1 / (column[k + 1] - column[k]);
                before[k] = column[k];
                column[k] = next;
            }
            for (int k = 2; k < length && (SHELLS - length) % 2 == 0; k++) {
                double error = Math.abs(column[k] - column[k - 1]) + Math.abs(column[k] - column[k - 2]);
                best = error < best.error ? new Sum(column[k], Math.abs(column[k]), error) : best;
            }
            before[length] = column[length];
        }
        return best;
    }
}
