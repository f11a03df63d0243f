package dev.bracket.plot;

import dev.bracket.core.Cause;
import dev.bracket.core.Numbers;
import dev.bracket.core.Point;
import dev.bracket.core.Refined;
import dev.bracket.core.Report;
import dev.bracket.core.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** The picture of one search. */
public final class Plot {
    private static final int WIDTH = 760;
    private static final int HEIGHT_BELOW_HEADING = 452;
    private static final int CURVE_STEPS = 320;
    private static final int CHARS_PER_LINE = 104;
    private static final int LINE_HEIGHT = 16;
    private static final int NON_FINITE_ROW = 38;

    private final Report result;
    private final List<Point> trace;
    private final Scale xScale;

    public Plot(Report result) {
        this.result = result;
        this.trace = result.trace();
        double[] xs = trace.stream().mapToDouble(Point::x).toArray();
        xScale = Scale.fitting(
                xs,
                nearby(
                        xs,
                        DoubleStream.of(
                                result.options().xmin(), result.options().xmax())));
    }

    /** Where to evaluate the function for its curve: across the picture, and never outside the limits. */
    public double[] curveXs() {
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> xScale.valueAt((double) step / CURVE_STEPS))
                .map(x -> Math.max(
                        result.options().xmin(), Math.min(x, result.options().xmax())))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
    }

    /** {@code curve} holds the values at {@link #curveXs()}, or as many as there are. */
    public String svg(List<Point> curve) {
        Svg svg = new Svg();
        double heading = drawHeading(svg);
        int height = (int) heading + HEIGHT_BELOW_HEADING;
        double ceiling = heading + 42;
        boolean anyNonFinite = !trace.stream().allMatch(Point::isFinite);
        Frame frame = frame(curve, ceiling + (anyNonFinite ? NON_FINITE_ROW : 0), height - 72);
        if (result.converged() && !result.bracket().isEmpty()) {
            shade(svg, frame, result.bracket(), ceiling);
        }
        frame.drawAxes(svg, ceiling, result.best().isPresent());
        if (result.isForRoot() && result.best().isPresent()) {
            svg.line(frame.left(), frame.y(0), frame.right(), frame.y(0), Svg.MUTED, false);
        }
        if (!curve.isEmpty()) {
            CurvePath.draw(
                    svg, frame, Stream.concat(curve.stream(), trace.stream()).toList());
        }
        callouts(frame).draw(svg, WIDTH, ceiling, frame.bottom());
        new Markers(svg, frame).draw(trace);
        result.all().forEach(each -> svg.diamond(frame.x(each.x()), frame.y(each.fx())));
        result.best().ifPresent(best -> svg.ring(frame.x(best.x()), frame.y(best)));
        result.refined().ifPresent(at -> drawErrorBar(svg, frame, at));
        drawLegend(svg, frame, anyNonFinite, height - 16);
        return svg.document(WIDTH, height, result.status(), result.message());
    }

    /** Returns the baseline of its last line. */
    private double drawHeading(Svg svg) {
        svg.add(
                "<text x=\"16\" y=\"28\" font-size=\"18\" font-weight=\"600\" fill=\"%s\">%s</text>",
                result.converged() ? Svg.GREEN : Svg.RED,
                result.status() + result.cause().map(cause -> ": " + cause).orElse(""));
        String count = result.fncalls() + (result.fncalls() == 1 ? " evaluation" : " evaluations");
        svg.text(
                WIDTH - 16,
                28,
                "end",
                Svg.MUTED,
                (result.isForRoot() ? "root" : "method " + result.options().method()) + ", " + count);
        double baseline = 32;
        int warningChars = result.warnings().stream()
                .mapToInt(warning -> warning.message().length() + 1)
                .sum();
        baseline = drawParagraph(
                svg, result.message().substring(0, result.message().length() - warningChars), baseline, Svg.INK);
        for (Warning warning : result.warnings()) {
            baseline = drawParagraph(svg, "Warning, " + warning.code() + ": " + warning.message(), baseline, Svg.AMBER);
        }
        return baseline;
    }

    private static double drawParagraph(Svg svg, String text, double above, String colour) {
        double baseline = above;
        for (String line :
                WordUtils.wrap(text, CHARS_PER_LINE, "\n", true).lines().toList()) {
            baseline += LINE_HEIGHT;
            svg.text(16, baseline, "start", colour, line);
        }
        return baseline;
    }

    private void drawErrorBar(Svg svg, Frame frame, Refined at) {
        double error = result.refinedError().orElseThrow();
        double left = frame.x(Math.max(Math.max(at.x() - error, result.options().xmin()), -Double.MAX_VALUE));
        double right =
                frame.x(Math.min(Math.min(at.x() + error, result.options().xmax()), Double.MAX_VALUE));
        svg.errorBar(Math.max(left, frame.left()), Math.min(right, frame.right()), frame.y(at.fx()));
    }

    private Frame frame(List<Point> curve, double top, double bottom) {
        double[] values =
                trace.stream().filter(Point::isFinite).mapToDouble(Point::fx).toArray();
        DoubleStream zero = result.isForRoot() ? DoubleStream.of(0) : DoubleStream.empty();
        Scale yScale = Scale.fitting(
                spreadOut(),
                DoubleStream.concat(
                                DoubleStream.concat(zero, Arrays.stream(values)),
                                Arrays.stream(nearby(values, curve.stream().mapToDouble(Point::fx))))
                        .toArray());
        int longest = yScale.ticks().stream()
                .mapToInt(tick -> tick.label().length())
                .max()
                .orElse(0);
        return new Frame(xScale, yScale, 40 + Math.max(3, longest) * Svg.CHAR_WIDTH, WIDTH - 36, top, bottom);
    }

    /** Refinement crowds its points, whose ever smaller values are no reason for a logarithmic axis. The highest stays. */
    private double[] spreadOut() {
        Map<Long, Double> byColumn = new HashMap<>();
        trace.stream()
                .filter(Point::isFinite)
                .forEach(point -> byColumn.merge(
                        Math.round(80 * xScale.position(point.x())),
                        point.fx(),
                        (one, other) -> Math.abs(one) > Math.abs(other) ? one : other));
        boolean pole = result.cause().equals(Optional.of(Cause.POLE));
        return (pole ? trace.stream().filter(Point::isFinite).map(Point::fx) : byColumn.values().stream())
                .mapToDouble(fx -> fx)
                .toArray();
    }

    /** The extras close enough to the values that showing them will not squash those. */
    private static double[] nearby(double[] values, DoubleStream extras) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double reach = range.getMax() - range.getMin();
        return extras.filter(Double::isFinite)
                .filter(extra -> extra >= range.getMin() - reach && extra <= range.getMax() + reach)
                .toArray();
    }

    private static void shade(Svg svg, Frame frame, List<Point> bracket, double ceiling) {
        double left = frame.x(bracket.get(0).x());
        svg.rect(
                left,
                ceiling,
                Math.max(1, frame.x(bracket.get(bracket.size() - 1).x()) - left),
                frame.bottom() - ceiling,
                Svg.SHADE);
    }

    private Callouts callouts(Frame frame) {
        Callouts callouts = new Callouts();
        List<Point> bracket = result.converged() ? result.bracket() : List.of();
        if (result.isForRoot()
                && result.converged()
                && (bracket.isEmpty() || result.refined().isPresent())) {
            double x = result.place().orElseThrow().x();
            callouts.add(frame.x(x), "root " + Numbers.brief(x), Svg.GREEN);
        } else {
            List<String> names = bracket.size() == 3 ? List.of("lo", "mid", "hi") : List.of("lo", "hi");
            for (int i = 0; i < bracket.size(); i++) {
                double x = bracket.get(i).x();
                double spacing = Math.abs(x - bracket.get(i == 1 ? 0 : 1).x());
                callouts.add(frame.x(x), names.get(i) + " " + Numbers.resolving(x, spacing * 10), Svg.GREEN);
            }
        }
        result.cause().filter(cause -> cause != Cause.ASYMPTOTE).ifPresent(cause -> {
            double x = result.place().orElseThrow().x();
            callouts.add(frame.x(x), cause + " " + Numbers.brief(x), Svg.RED);
        });
        forEachLimit((name, x) -> {
            if (frame.showsX(x)) {
                callouts.add(frame.x(x), name + " " + Numbers.brief(x), Svg.AMBER);
            }
        });
        return callouts;
    }

    private void drawLegend(Svg svg, Frame frame, boolean anyNonFinite, double y) {
        svg.dot(22, y, Svg.BLUE);
        svg.text(32, y + 4, "start", Svg.MUTED, "evaluations, in order");
        svg.ring(184, y);
        svg.text(197, y + 4, "start", Svg.MUTED, "best");
        double next = 248;
        if (result.refined().isPresent()) {
            svg.errorBar(next - 6, next + 10, y);
            svg.text(next + 16, y + 4, "start", Svg.MUTED, "error");
            next += 72;
        }
        if (!result.all().isEmpty()) {
            svg.diamond(next, y);
            svg.text(next + 11, y + 4, "start", Svg.MUTED, result.isForRoot() ? "roots" : "optima");
            next += 76;
        }
        if (anyNonFinite) {
            svg.cross(next, y);
            svg.text(next + 11, y + 4, "start", Svg.MUTED, "not finite");
        }
        List<String> distant = new ArrayList<>();
        forEachLimit((name, x) -> {
            if (!frame.showsX(x)) {
                distant.add(name + " " + Numbers.brief(x));
            }
        });
        if (!distant.isEmpty()) {
            svg.text(WIDTH - 16, y + 4, "end", Svg.AMBER, "off the chart: " + String.join(", ", distant));
        }
    }

    private void forEachLimit(BiConsumer<String, Double> action) {
        if (Double.isFinite(result.options().xmin())) {
            action.accept("xmin", result.options().xmin());
        }
        if (Double.isFinite(result.options().xmax())) {
            action.accept("xmax", result.options().xmax());
        }
    }
}
