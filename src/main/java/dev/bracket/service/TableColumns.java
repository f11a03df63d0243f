package dev.bracket.service;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ComputedList;
import dev.bracket.api.Finding;
import dev.bracket.api.NumberColumn;
import dev.bracket.api.Problem;
import dev.bracket.api.SearchOptions;
import dev.bracket.api.Sensitivity;
import dev.bracket.api.TableAnswer;
import dev.bracket.core.Find;
import dev.bracket.core.Interval;
import dev.bracket.core.Point;
import dev.bracket.core.Refined;
import dev.bracket.core.Report;
import dev.bracket.core.Warning;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's answer while it is filled in. A number that a row lacks is NaN or -1, and none is boxed before it is written. */
final class TableColumns implements OutcomeSink {
    private static final String UNREFINED = "unrefined";

    private final String[] status;
    private final double[] x;
    private final double[] fx;
    private final double[] lo;
    private final double[] hi;
    private final double[] error;
    private final double @Nullable [] bound;
    private final double @Nullable [] from;
    private final double @Nullable [] to;
    private final Map<String, double[]> sensitivities = new ConcurrentSkipListMap<>();
    private final int[] fncalls;
    private final @Nullable String[] message;
    private final boolean[] proven;

    private final @Nullable String[] doubt;

    TableColumns(int rows, SearchOptions options) {
        status = new String[rows];
        x = new double[rows];
        Arrays.fill(x, Double.NaN);
        fx = x.clone();
        lo = x.clone();
        hi = x.clone();
        error = x.clone();
        bound = options.find() == Find.BEST ? x.clone() : null;
        from = options.wantsInterval() ? x.clone() : null;
        to = options.wantsInterval() ? x.clone() : null;
        fncalls = new int[rows];
        message = new String[rows];
        proven = new boolean[rows];

        doubt = new String[rows];
    }

    @Override
    public void result(int row, Finding finding) {
        Report report = finding.report();
        Refined refined = report.refined().orElse(null);
        Point point = refined != null
                ? new Point(refined.x(), refined.fx())
                : report.best().orElse(null);
        if (point != null) {
            x[row] = point.x();
            fx[row] = point.fx();
        }
        List<Point> bracket = report.converged() ? report.bracket() : List.of();
        if (!bracket.isEmpty()) {
            lo[row] = bracket.get(0).x();
            hi[row] = bracket.get(bracket.size() - 1).x();
        }
        String reason = doubtOf(report, refined);
        doubt[row] = reason;
        if (reason != null && !reason.equals(UNREFINED)) {
            message[row] = report.message();
        }
        status[row] = report.status();
        error[row] = report.refinedError().orElse(Math.max(x[row] - lo[row], hi[row] - x[row]));
        fncalls[row] = report.fncalls();
        proven[row] = report.proven();
        fillOptional(row, report, finding.sensitivity());
    }

    private static @Nullable String doubtOf(Report report, @Nullable Refined refined) {
        if (!report.converged()) {
            return report.status();
        }
        List<Warning> warnings = report.warnings();
        if (!warnings.isEmpty()) {
            return warnings.get(0).code();
        }
        return refined == null ? UNREFINED : refined.converged() ? null : "maxfun";
    }

    private void fillOptional(int row, Report report, @Nullable Sensitivity sensitivity) {
        if (bound != null) {
            bound[row] = report.bound().orElse(Double.NaN);
        }
        if (from != null && to != null) {
            from[row] = report.interval().map(Interval::from).orElse(Double.NaN);
            to[row] = report.interval().map(Interval::to).orElse(Double.NaN);
            message[row] = report.converged() && Double.isNaN(from[row]) ? report.message() : message[row];
        }
        if (sensitivity != null) {
            sensitivity
                    .byKey()
                    .forEach((key, slope) -> sensitivities
                                    .computeIfAbsent(
                                            key,
                                            added -> DoubleStream.generate(() -> Double.NaN)
                                                    .limit(x.length)
                                                    .toArray())[row] =
                            requireNonNullElse(slope, Double.NaN));
        }
    }

    @Override
    public void error(int row, Problem problem) {
        status[row] = "error";
        fncalls[row] = -1;
        message[row] = problem.detail();
        doubt[row] = problem.code().toString();
    }

    /** An empty cell explains whatever else went wrong in its row, so it outranks the other doubts. */
    void markEmptyCells(IntStream rows) {
        rows.forEach(row -> doubt[row] = "params");
    }

    @Override
    public boolean isTable() {
        return true;
    }

    TableAnswer answer() {
        double[] solution = new double[x.length];
        Arrays.setAll(solution, row -> doubt[row] == null ? x[row] : Double.NaN);
        Map<String, List<@Nullable Double>> slopes = new LinkedHashMap<>();
        sensitivities.forEach((key, cells) -> slopes.put("sensitivity." + key, new NumberColumn(cells)));
        return new TableAnswer(
                Arrays.asList(status),
                new NumberColumn(x),
                new NumberColumn(fx),
                new NumberColumn(lo),
                new NumberColumn(hi),
                new NumberColumn(error),
                new ComputedList<@Nullable Integer>(x.length, row -> fncalls[row] < 0 ? null : fncalls[row]),
                Arrays.<@Nullable String>asList(message),
                new ComputedList<>(x.length, row -> proven[row]),
                bound == null ? null : new NumberColumn(bound),
                from == null ? null : new NumberColumn(from),
                to == null ? null : new NumberColumn(to),
                new NumberColumn(solution),
                Arrays.<@Nullable String>asList(doubt),
                slopes);
    }
}
