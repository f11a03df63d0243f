package dev.bracket.function.special;

import dev.bracket.core.Numbers;
import java.util.Arrays;

/** Straight lines, or the natural cubic spline, through a table. It holds arrays, which no caller may change. */
public final class Spline {
    /** Its three lists, and the bounds that a proof keeps on them. */
    public static final int BYTES_PER_POINT = 32;

    /** By x. */
    public final double[] xs;

    public final double[] ys;

    /** The second derivative at each x; all 0 for straight lines. */
    public final double[] bends;

    public final boolean cubic;

    /** @throws IllegalArgumentException with what is wrong with the table */
    public Spline(double[] anyXs, double[] anyYs, boolean cubic) {
        if (anyXs.length != anyYs.length) {
            throw new IllegalArgumentException("has lists of unequal length: %d of x and %d of y. Give one y for each x"
                    .formatted(anyXs.length, anyYs.length));
        }
        if (anyXs.length < 2 || !Arrays.stream(anyXs).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("needs two points or more, each with a finite x");
        }
        this.cubic = cubic;
        xs = Arrays.stream(anyXs).map(x -> x + 0.0).sorted().toArray();
        ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            if (i > 0 && xs[i] == xs[i - 1]) {
                throw new IllegalArgumentException(
                        "has x = " + Numbers.exact(xs[i]) + " twice. Keep one of its points, or their mean");
            }
            ys[Arrays.binarySearch(xs, anyXs[i] + 0.0)] = anyYs[i];
        }
        bends = new double[xs.length];
        if (cubic) {
            solve();
        }
    }

    /** The Thomas algorithm. Proofs need these second derivatives, which the library's spline does not keep. */
    private void solve() {
        double[] upper = new double[xs.length];
        for (int i = 1; i < xs.length - 1; i++) {
            double before = xs[i] - xs[i - 1];
            double after = xs[i + 1] - xs[i];
            double pivot = 2 * (before + after) - before * upper[i - 1];
            upper[i] = after / pivot;
            bends[i] =
                    (6 * ((ys[i + 1] - ys[i]) / after - (ys[i] - ys[i - 1]) / before) - before * bends[i - 1]) / pivot;
        }
        for (int i = xs.length - 3; i > 0; i--) {
            bends[i] -= upper[i] * bends[i + 1];
        }
    }

    /** The last piece that begins at or before x, or else the first. */
    public int pieceAt(double x) {
        int found = Arrays.binarySearch(xs, x + 0.0);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, xs.length - 2));
    }

    public double at(double x) {
        if (!(x >= xs[0] && x <= xs[xs.length - 1])) {
            return Double.NaN;
        }
        int i = pieceAt(x);
        double width = xs[i + 1] - xs[i];
        double along = (x - xs[i]) / width;
        double line = along == 0 ? ys[i] : along == 1 ? ys[i + 1] : ys[i] + along * (ys[i + 1] - ys[i]);
        return line - along * (1 - along) * ((2 - along) * bends[i] + (1 + along) * bends[i + 1]) * width * width / 6;
    }
}
