package dev.bracket.service;

import dev.bracket.api.ApiException;
import dev.bracket.api.Param;
import dev.bracket.api.Params;
import dev.bracket.api.SearchRequest;
import dev.bracket.core.Point;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.Probe;
import dev.bracket.function.Query;
import dev.bracket.function.text.FitSide;
import dev.bracket.function.text.ParsedFunction;
import dev.bracket.service.plot.FitPicture;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates both sides of a fitted equation at its answer {@code x}, for a picture. */
record FitSampler(Objectives objectives, Params params, double x) {
    private static final int MOST_POINTS = 400;
    private static final int CURVE_STEPS = 160;

    /** Against the model's one list if it has one, and else against its own values. */
    FitPicture picture(ParsedFunction fit) {
        FitSide left = side(fit, true);
        FitSide right = side(fit, false);
        List<Param.Series> lists = params.members().stream()
                .filter(Param.Series.class::isInstance)
                .map(Param.Series.class::cast)
                .filter(list -> list.values().length > 1)
                .toList();
        int count = lists.isEmpty() ? 0 : lists.get(0).values().length;
        int shown = Math.min(count, MOST_POINTS);
        int[] rows = IntStream.range(0, shown)
                .map(i -> (int) ((count - 1L) * i / (shown - 1)))
                .toArray();
        double[] observed = values(left, params, rows);
        double[] fitted = values(right, params, rows);
        List<Param.Series> inputs = lists.stream()
                .filter(list -> !left.keys().contains(list.key()) && list.values().length == count)
                .toList();
        if (inputs.size() != 1) {
            return new FitPicture(points(fitted, observed), points(fitted, fitted), "fitted value", left.title());
        }
        Param.Series input = inputs.get(0);
        double[] xs =
                Arrays.stream(rows).mapToDouble(row -> input.values()[row]).toArray();
        return new FitPicture(points(xs, observed), curve(right, input, xs, fitted), input.key(), left.title());
    }

    private static FitSide side(ParsedFunction fit, boolean left) {
        return FitSide.of(fit, left)
                .orElseThrow(() -> ApiException.invalid("Only a fit with a single equation can be drawn."));
    }

    /** Also between the observations, unless further ones change the model, as they do a mean of the data. */
    private List<Point> curve(FitSide model, Param.Series input, double[] xs, double[] fitted) {
        DoubleSummaryStatistics range = Arrays.stream(xs).summaryStatistics();
        double[] more = DoubleStream.concat(
                        Arrays.stream(xs),
                        IntStream.range(1, CURVE_STEPS)
                                .mapToDouble(step ->
                                        range.getMin() + (range.getMax() - range.getMin()) * step / CURVE_STEPS))
                .toArray();
        Params between = new Params(params.members().stream()
                .map(each -> each.key().equals(input.key())
                        ? new Param.Series(input.key(), Arrays.toString(more), more)
                        : each)
                .toList());
        double[] values = values(model, between, IntStream.range(0, more.length).toArray());
        return Arrays.equals(Arrays.copyOf(values, xs.length), fitted) ? points(more, values) : points(xs, fitted);
    }

    private double[] values(FitSide side, Params given, int[] rows) {
        Params withRow =
                new Params(Stream.concat(given.members().stream(), Stream.of(new Param.Scalar(FitSide.ROW, "0", 0)))
                        .toList());
        SearchRequest request = new SearchRequest(side.javaScript(), null, null, null, withRow, null, null, null);
        ParamsTable table = ParamsTable.single(withRow);
        List<Probe> probes = Arrays.stream(rows)
                .mapToObj(row -> new Probe(0, x, new Query.Variation(FitSide.ROW, row)))
                .toList();
        try (Objective objective = objectives.open(request, objectives.read(request, false, table), table)) {
            objective.evaluate(probes);
        }
        return probes.stream().mapToDouble(probe -> probe.orNan().fx()).toArray();
    }

    private static List<Point> points(double[] xs, double[] ys) {
        return IntStream.range(0, xs.length)
                .filter(i -> Double.isFinite(xs[i]))
                .mapToObj(i -> new Point(xs[i], ys[i]))
                .toList();
    }
}
