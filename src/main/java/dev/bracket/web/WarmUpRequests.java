package dev.bracket.web;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** The requests that warm the service up: one of each kind whose speed people notice. No benchmark sends these formulas. */
final class WarmUpRequests {
    /** Each is sent so many times in a round, with the count in place of a # so that its text is new. */
    record Exercise(String route, String template, int times) {
        String body(int count) {
            return template.replace("#", String.valueOf(count));
        }
    }

    static final Exercise FIRST = new Exercise("min", """
            {"function": "x * log(x) - params.c", "params": {"c": 1}, "options": {"refine": true, "trace": true}}""", 1);

    private static final int ROWS = 2500;

    private WarmUpRequests() {}

    static List<Exercise> round(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String fit = """
                {"function": "params.d.reduce((s, v) => s + log(cosh((v - x) / 4)), 0)", "params": {"d": %s}, "options": {"refine": true}}""";

        String prove = seed % 2 == 0 ? "null" : "false";
        return List.of(
                new Exercise("min", "{\"function\": \"hypot(1, x - #.5) - x / 3\"}", 60),
                new Exercise("min", fit.formatted(measurements(random, 20)), 20),
                new Exercise("root", """
                        {"function": "x * exp(x) - #.5", "options": {"refine": true}}""", 20),
                new Exercise("min", """
                        {"function": "cos(5 * x) * exp(-x / 5) - sqrt(x) / (#.5 + 40)", "options": {"xmin": 1, "xmax": %s, "find": "best"}}""".formatted(random.nextDouble(4, 9)), 20),
                new Exercise("min", fit.formatted(measurements(random, 5000)), 6),
                new Exercise("max/table", """
                        {"function": "a log(r) - integral(u => hypot(1, u), 0, r)", "columns": {"a": %s},
                         "options": {"guess": 1, "margin": 0.5}}""".formatted(numbers(random, ROWS / 50, 9)), 1),
                new Exercise("root/table", """
                        {"function": "x + params.a * atan(x) ** 3 - params.b", "columns": {"a": %s, "b": %s},
                         "options": {"xmin": -1, "xmax": 9, "refine": true, "prove": %s}}""".formatted(numbers(random, ROWS, 1), numbers(random, ROWS, 6), prove), 1),
                new Exercise("min/table", """
                        {"function": "x ** 2 / 4 - params.c * x + exp(cos(x)) / 8", "columns": {"c": %s}, "options": {"refine": true, "prove": %s}}""".formatted(numbers(random, ROWS, 30), prove), 1));
    }

    /** With every sign and size, since compiled code that meets a case for the first time is thrown away. */
    private static String measurements(SplittableRandom random, int count) {
        return Arrays.toString(DoubleStream.generate(() -> random.nextGaussian(5, 3))
                .limit(count)
                .toArray());
    }

    private static String numbers(SplittableRandom random, int count, double most) {
        return Arrays.toString(random.doubles(count, 0, most).toArray());
    }
}
