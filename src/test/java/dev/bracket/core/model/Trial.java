package dev.bracket.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A function and its samples, for running one step of a search by itself. */
public record Trial(DoubleUnaryOperator f, Samples samples) {

    /** With the starts 0 and 1, no limits, and these points known. */
    public static Trial of(DoubleUnaryOperator f, double... known) {
        Trial trial = new Trial(f, new Samples(settings(new Starts(0, 1))));
        Arrays.stream(known).forEach(trial::at);
        return trial;
    }

    public static SearchSettings settings(Starts starts) {
        double none = Double.POSITIVE_INFINITY;
        return new SearchSettings(
                new Limits(-none, none),
                starts,
                110,
                0,
                Accuracy.relative(Tolerances.OPTIMUM_XTOL),
                none,
                1000,
                Abscissas.REAL,
                false,
                List.of());
    }

    public Sample at(double x) {
        if (!samples.contains(x)) {
            samples.add(new Sample(x, f.applyAsDouble(x)));
        }
        return samples.at(x);
    }

    public <T> T run(Step<T> first) {
        Step<T> step = first;
        while (step instanceof Step.Ask<T> ask) {
            step = ask.resume().apply(at(ask.x()));
        }
        return ((Step.Done<T>) step).result();
    }
}
