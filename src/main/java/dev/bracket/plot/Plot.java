package dev.bracket.plot;

import dev.bracket.core.Cause;
import dev.bracket.core.Find;
import dev.bracket.core.Point;
import dev.bracket.core.Refined;
import dev.bracket.core.Report;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The picture of one search. */
public final class Plot {
    private static final int WIDTH = 760;
    private static final int HEIGHT_BELOW_HEADING = 452;
    private static final int CURVE_STEPS = 320;
    private static final int NON_FINITE_ROW = 38;

    private final Report result;
    private final List<Point> trace;
    private final Scale xScale;

    public Plot(Report result) {
        this.result = result;
        this.trace = result.points();
        DoubleStream range = result.options().find() == Find.LOCAL ? DoubleStream.empty() : limits();
        double[] xs =
                DoubleStream.concat(trace.stream().mapToDouble(Point::x), range).toArray();
        xScale = Scale.fitting(xs, nearby(xs, limits()));
    }

    private DoubleStream limits() {
        return DoubleStream.of(result.options().xmin(), result.options().xmax());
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
        Captions captions = new Captions(result, WIDTH);
        double heading = captions.drawHeading(svg);
        int height = (int) heading + HEIGHT_BELOW_HEADING;
        double ceiling = heading + 42;
        boolean anyNonFinite = !trace.stream().allMatch(Point::isFinite);
        Frame frame = frame(curve, ceiling + (anyNonFinite ? NON_FINITE_ROW : 0), height - 72);
        if (result.interval().isPresent()) {
            shade(
                    svg,
                    frame,
                    Math.max(result.interval().get().from(), -Double.MAX_VALUE),
                    Math.min(result.interval().get().to(), Double.MAX_VALUE),
                    ceiling,
                    Svg.SHADE);
        } else if (result.converged() && !result.bracket().isEmpty()) {
            shade(
                    svg,
                    frame,
                    result.bracket().get(0).x(),
                    result.bracket().get(result.bracket().size() - 1).x(),
                    ceiling,
                    Svg.SHADE);
        }
        result.undecided().forEach(open -> shade(svg, frame, open.from(), open.to(), ceiling, Svg.UNDECIDED));
        frame.drawAxes(svg, ceiling, result.best().isPresent());
        if (result.isForRoot() && result.best().isPresent()) {
            svg.line(frame.left(), frame.y(0), frame.right(), frame.y(0), Svg.MUTED, false);
        }
        if (!curve.isEmpty()) {
            CurvePath.draw(
                    svg, frame, Stream.concat(curve.stream(), trace.stream()).toList());
        }
        captions.drawCallouts(svg, frame, ceiling);
        new Markers(svg, frame).draw(trace, result.options().known().size());
        result.all().forEach(each -> svg.diamond(frame.x(each.x()), frame.y(each.fx())));
        result.best().ifPresent(best -> svg.ring(frame.x(best.x()), frame.y(best)));
        result.refined().ifPresent(at -> drawErrorBar(svg, frame, at));
        captions.drawLegend(svg, frame, anyNonFinite, height - 16);
        return svg.document(WIDTH, height, result.status(), result.message());
    }

    private void drawErrorBar(Svg svg, Frame frame, Refined at) {
        double error = result.refinedError().orElseThrow();
        double left = frame.x(Math.max(Math.max(at.x() - error, result.options().xmin()), -Double.MAX_VALUE));
        double right =
                frame.x(Math.min(Math.min(at.x() + error, result.options().xmax()), Double.MAX_VALUE));
        svg.errorBar(Math.max(left, frame.left()), Math.min(right, frame.right()), frame.y(at.fx()));
    }

    private Frame frame(List<Point> curve, double top, double bottom) {
        double[] values = Stream.concat(trace.stream(), bulkOf(curve))
                .filter(Point::isFinite)
                .mapToDouble(Point::fx)
                .toArray();
        DoubleStream zero = result.isForRoot() ? DoubleStream.of(0) : DoubleStream.empty();
        Scale yScale = Scale.fitting(
                spreadOut(curve),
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

    /** A proof over a range evaluates little but its answers, so there the curve sets the scale, without its extremes. */
    private Stream<Point> bulkOf(List<Point> curve) {
        boolean wanted = result.proven() && result.options().find() != Find.LOCAL;
        List<Point> finite = curve.stream()
                .filter(point -> wanted && point.isFinite())
                .sorted(Comparator.comparingDouble(Point::fx))
                .toList();
        return finite.subList(finite.size() / 20, finite.size() - finite.size() / 20).stream();
    }

    /** Refinement crowds its points, whose ever smaller values are no reason for a logarithmic axis. The highest stays. */
    private double[] spreadOut(List<Point> curve) {
        Map<Long, Double> byColumn = new HashMap<>();
        Stream.concat(trace.stream(), bulkOf(curve))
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

    private static void shade(Svg svg, Frame frame, double from, double to, double ceiling, String colour) {
        double left = Math.max(frame.x(from), frame.left());
        double right = Math.min(frame.x(to), frame.right());
        if (left <= right) {
            svg.rect(left, ceiling, Math.max(1, right - left), frame.bottom() - ceiling, colour);
        }
    }
}
