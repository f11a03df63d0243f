package dev.bracket.service.plot;

import dev.bracket.core.Numbers;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Logarithmic in both directions from zero, and linear within about 10^unitExponent of it. */
record LogScale(int unitExponent, LinearScale decades) implements Scale {
    private static final int MOST_TICKS = 8;

    /** {@code sizes} are the sorted magnitudes. One far below all the others is rounding noise, and drawn at zero. */
    static LogScale over(double low, double high, double[] sizes) {
        double smallest = sizes[1] / sizes[0] > 1e6 ? sizes[1] : sizes[0];
        int unitExponent = (int) Math.floor(Math.log10(smallest));
        return new LogScale(unitExponent, LinearScale.over(decade(low, unitExponent), decade(high, unitExponent)));
    }

    @Override
    public double position(double value) {
        return decades.position(decade(value, unitExponent));
    }

    @Override
    public double valueAt(double position) {
        double decade = decades.valueAt(position);
        return Math.copySign(Math.pow(10, Math.abs(decade) + unitExponent) - Math.pow(10, unitExponent), decade);
    }

    @Override
    public List<Tick> ticks() {
        double atLeast = 2 * decades.halfWidth() / MOST_TICKS;
        int stride = IntStream.of(1, 2, 5, 10, 20, 50, 100)
                .filter(size -> size >= atLeast)
                .findFirst()
                .orElse(200);
        DoubleStream powers = IntStream.rangeClosed(unitExponent + (stride + 1) / 2, 308)
                .filter(exponent -> exponent % stride == 0)
                .mapToDouble(exponent -> Double.parseDouble("1e" + exponent))
                .flatMap(power -> DoubleStream.of(power, -power));
        return DoubleStream.concat(DoubleStream.of(0), powers)
                .filter(value -> position(value) >= 0 && position(value) <= 1)
                .mapToObj(value -> new Tick(value, Numbers.brief(value)))
                .toList();
    }

    private static double decade(double value, int unitExponent) {
        double above = Math.log10(Math.abs(value)) - unitExponent;
        return Math.copySign(above > 16 ? above : Math.log10(1 + Math.pow(10, above)), value);
    }
}
