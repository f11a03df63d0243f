package dev.bracket.formula;

import dev.bracket.core.proof.Bounds;
import dev.bracket.core.proof.Enclosure;
import dev.bracket.interval.IntervalBounding;
import dev.bracket.objective.ParamsTable;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints bounds for {@code test_bounds.py}. A line of input is "formula;from;to;centre", with NaN as the centre for plain
 * bounds. A line of output is the domain, and both ends for f, f′ and f″/2.
 */
public final class BoundsPrinter {
    private BoundsPrinter() {}

    public static void main(String[] arguments) {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> {
                    String[] parts = line.split(";");
                    double[] x = Stream.of(parts)
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    Binding binding = new Binding(
                            Formula.parse(parts[0]).orElseThrow(() -> new IllegalArgumentException(line)),
                            ParamsTable.single(null));
                    Bounds bounds =
                            new IntervalBounding().of(binding, new ProofBudget(Integer.MAX_VALUE, 1, work -> true));
                    Enclosure found =
                            Double.isNaN(x[2]) ? bounds.over(x[0], x[1], 2) : bounds.about(x[0], x[1], x[2], true);
                    System.out.println(found.domain()
                            + IntStream.range(0, 3)
                                    .mapToObj(k -> " " + found.lo(k) + " " + found.hi(k))
                                    .collect(Collectors.joining()));
                });
    }
}
