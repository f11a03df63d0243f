package dev.bracket.service.plot;

import dev.bracket.core.Cause;
import dev.bracket.core.Find;
import dev.bracket.core.Point;
import dev.bracket.core.Refined;
import dev.bracket.core.Report;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The picture of one search: every evaluation, and how it ended. */
public final class Plot implements Picture {
    private static final int WIDTH = 760;
    private static final int HEIGHT_BELOW_HEADING = 452;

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
        xScale = Scale.fitting(xs, Scale.nearby(xs, limits()));
    }

    private DoubleStream limits() {
        return DoubleStream.of(result.options().xmin(), result.options().xmax());
    }

    @Override
    public double[] curveXs() {
        return CurvePath.xs(xScale, result.options());
    }

    @Override
    public String svg(List<Point> curve) {
        Svg svg = new Svg();
        Captions captions = new Captions(result, WIDTH);
        double heading = captions.drawHeading(svg);
        int height = (int) heading + HEIGHT_BELOW_HEADING;
        double ceiling = heading + 42;
        boolean anyNonFinite = !trace.stream().allMatch(Point::isFinite);
        Frame frame = frame(curve, ceiling + (anyNonFinite ? NON_FINITE_ROW : 0), height - 72);
        if (result.interval().isEmpty()
                && result.converged()
                && !result.bracket().isEmpty()) {
            List<Point> bracket = result.bracket();
            frame.shade(svg, bracket.get(0).x(), bracket.get(bracket.size() - 1).x(), ceiling, Svg.SHADE);
        }
        frame.shadeStretches(svg, result, ceiling);
        frame.drawAxes(svg, ceiling, result.best().isPresent(), result.unknown());
        if (result.isForRoot() && result.best().isPresent()) {
            svg.line(frame.left(), frame.y(0), frame.right(), frame.y(0), Svg.MUTED, false);
        }
        if (!curve.isEmpty()) {
            CurvePath.draw(
                    svg, frame, Stream.concat(curve.stream(), trace.stream()).toList());
        }
        captions.drawCallouts(svg, frame, ceiling);
        Labels labels = new Labels(svg, frame);
        Markers markers = new Markers(svg, frame);
        markers.draw(trace, result.options().known().size(), labels);
        Answer.draw(Answer.listed(result), svg, frame, labels);
        markers.number(labels);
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
                                Arrays.stream(
                                        Scale.nearby(values, curve.stream().mapToDouble(Point::fx))))
                        .toArray());
        return Frame.leavingRoomForTicks(xScale, yScale, WIDTH - 36, top, bottom);
    }

    /** A proof over a range evaluates little but its answers, so there the curve sets the scale, without its extremes. */
    private Stream<Point> bulkOf(List<Point> curve) {
        boolean wanted = result.proven() && result.options().find() != Find.LOCAL;
        return wanted ? CurvePath.withoutExtremes(curve).stream() : Stream.empty();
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
}
