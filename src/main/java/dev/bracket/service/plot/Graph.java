package dev.bracket.service.plot;

import dev.bracket.core.Numbers;
import dev.bracket.core.Point;
import dev.bracket.core.Report;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The function with its answers labelled, and nothing of how they were found. */
public final class Graph implements Picture {
    private static final int NARROWEST = 280;
    private static final int WIDEST = 1600;
    static final int TOP = 12;
    private static final int RULER_STEPS = 100;

    private final Report result;

    private final int width;
    private final List<Answer> answers;
    private final Scale xScale;

    public Graph(Report result, int width) {
        this.result = result;

        this.width = allowedWidth(width);
        answers = Answer.of(result);
        double[] limits = DoubleStream.of(
                        result.options().xmin(), result.options().xmax())
                .filter(Double::isFinite)
                .toArray();
        DoubleSummaryStatistics tried = DoubleStream.concat(
                        result.points().stream().mapToDouble(Point::x),
                        answers.stream().mapToDouble(Answer::x))
                .summaryStatistics();
        double[] ends = limits.length == 2 ? limits : around(tried);
        xScale = Scale.fitting(
                DoubleStream.concat(Arrays.stream(ends), answers.stream().mapToDouble(Answer::x))
                        .toArray(),
                Scale.nearby(ends, Arrays.stream(limits)));
    }

    static int allowedWidth(int wanted) {
        return Math.max(NARROWEST, Math.min(wanted, WIDEST));
    }

    static int heightFor(int width) {
        return Math.min(380, width * 3 / 4);
    }

    static Frame frame(Scale xScale, Scale yScale, int width) {
        return Frame.leavingRoomForTicks(xScale, yScale, width - 14, TOP, heightFor(width) - 44);
    }

    /** The points tried, and enough beside them that an answer is never at the very edge. */
    private double[] around(DoubleSummaryStatistics tried) {
        double beside = tried.getMax() / 4 - tried.getMin() / 4;
        return DoubleStream.concat(
                        DoubleStream.of(tried.getMin(), tried.getMax()),
                        answers.stream().flatMapToDouble(each -> DoubleStream.of(each.x() - beside, each.x() + beside)))
                .map(x -> Math.max(
                        result.options().xmin(), Math.min(x, result.options().xmax())))
                .filter(Double::isFinite)
                .toArray();
    }

    @Override
    public double[] curveXs() {
        return CurvePath.xs(xScale, result.options());
    }

    @Override
    public String svg(List<Point> curve) {
        Svg svg = new Svg();
        int height = heightFor(width);
        Frame frame = frame(xScale, yScale(curve), width);
        frame.shadeStretches(svg, result, TOP);
        frame.drawAxes(svg, TOP, result.best().isPresent(), result.unknown());
        if (result.isForRoot()) {
            svg.line(frame.left(), frame.y(0), frame.right(), frame.y(0), Svg.MUTED, false);
        }
        CurvePath.draw(
                svg,
                frame,
                Stream.concat(curve.stream(), result.points().stream()).toList());
        Answer.draw(answers, svg, frame, new Labels(svg, frame));
        drawRuler(svg, frame);
        return svg.document(width, height, "Graph of f", result.message());
    }

    private Scale yScale(List<Point> curve) {
        double[] bulk =
                CurvePath.withoutExtremes(curve).stream().mapToDouble(Point::fx).toArray();
        DoubleStream wanted = DoubleStream.concat(
                answers.stream().mapToDouble(Answer::fx).filter(Double::isFinite),
                result.isForRoot() ? DoubleStream.of(0) : DoubleStream.empty());
        DoubleSummaryStatistics shown = DoubleStream.concat(
                        wanted, Arrays.stream(Scale.nearby(bulk, curve.stream().mapToDouble(Point::fx))))
                .summaryStatistics();
        return shown.getCount() == 0 ? LinearScale.over(0, 1) : LinearScale.over(shown.getMin(), shown.getMax());
    }

    /** An unseen cover of the plotting area, with the x at even steps across it, by which a page reads a drag. */
    private static void drawRuler(Svg svg, Frame frame) {
        String xs = IntStream.rangeClosed(0, RULER_STEPS)
                .mapToDouble(step -> frame.xScale().valueAt((double) step / RULER_STEPS))
                .mapToObj(x -> Numbers.exact(Math.max(-Double.MAX_VALUE, Math.min(x, Double.MAX_VALUE))))
                .collect(Collectors.joining(" "));
        svg.add(
                "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill-opacity=\"0\" data-xs=\"%s\"/>",
                frame.left(), frame.top(), frame.right() - frame.left(), frame.bottom() - frame.top(), xs);
    }
}
