package dev.bracket.function.formula.interval;

import dev.bracket.core.check.Bounds;
import dev.bracket.core.check.Enclosure;
import dev.bracket.function.formula.eval.CompiledFormula;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints bounds for {@code test_bounds.py}. A line of input is "formula;from;to;centre", with NaN as the centre for plain
 * bounds. A line of output is the domain, both ends for f, f′ and f″/2, and the sign of f.
 */
public final class BoundsPrinter {
    private BoundsPrinter() {}

    /** Bounds on a formula without params, with no end to their budget. */
    public static Bounds of(String text) {
        return CompiledFormula.bounds(text, Integer.MAX_VALUE);
    }

    public static void main(String[] arguments) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> {
                    String[] parts = line.split(";");
                    double[] x = Stream.of(parts)
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    Bounds bounds = of(parts[0]);
                    Enclosure found =
                            Double.isNaN(x[2]) ? bounds.over(x[0], x[1], 2) : bounds.about(x[0], x[1], x[2], true);
                    System.out.println(found.domain()
                            + IntStream.range(0, 3)
                                    .mapToObj(k -> " " + found.lo(k) + " " + found.hi(k))
                                    .collect(Collectors.joining())
                            + " " + found.sign(0));
                });
    }
}
