package dev.bracket.service.plot;

import dev.bracket.core.Numbers;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Works with the centre and half the width, which cannot overflow. */
record LinearScale(double centre, double halfWidth) implements Scale {
    private static final int LONG_LABEL = 9;

    static LinearScale over(double low, double high) {
        double centre = low / 2 + high / 2;
        double halfWidth = high / 2 - low / 2;
        double fallback = Math.abs(centre) < Double.MIN_NORMAL ? 1 : Math.abs(centre) / 2;
        return new LinearScale(centre, halfWidth > 0 ? halfWidth : fallback);
    }

    @Override
    public double position(double value) {
        return 0.5 + (value / 2 - centre / 2) / halfWidth * (1 - 2 * MARGIN);
    }

    @Override
    public double valueAt(double position) {
        return centre + (position - 0.5) / (0.5 - MARGIN) * halfWidth;
    }

    @Override
    public List<Tick> ticks() {
        List<Tick> ticks = ticksEvery(halfWidth / 4);
        return ticks.stream().anyMatch(tick -> tick.label().length() > LONG_LABEL) ? ticksEvery(halfWidth / 2) : ticks;
    }

    private List<Tick> ticksEvery(double atLeast) {
        double power = Math.max(Math.pow(10, Math.floor(Math.log10(atLeast))), Double.MIN_VALUE);
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(size -> size >= atLeast)
                .findFirst()
                .orElse(power);
        double middle = Math.rint(centre / step);
        return IntStream.rangeClosed(-6, 6)
                .mapToDouble(offset -> (middle + offset) * step)
                .filter(value -> position(value) >= 0 && position(value) <= 1)
                .distinct()
                .mapToObj(value -> new Tick(value, Numbers.resolving(value, step)))
                .toList();
    }
}
