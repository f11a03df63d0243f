package dev.bracket.service.plot;

import dev.bracket.core.Point;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The observations of a fit as dots, and the fitted model as a line. */
public record FitPicture(List<Point> observed, List<Point> fitted, String xTitle, String yTitle) {
    private static final int LONGEST_TITLE = 28;

    public String svg(int wantedWidth) {
        int width = Graph.allowedWidth(wantedWidth);
        int height = Graph.heightFor(width);
        Svg svg = new Svg();
        Frame frame = Graph.frame(scale(Point::x), scale(Point::fx), width);
        frame.drawAxes(
                svg,
                Graph.TOP,
                true,
                StringUtils.abbreviate(xTitle, LONGEST_TITLE),
                StringUtils.abbreviate(yTitle, LONGEST_TITLE));
        observed.stream()
                .filter(Point::isFinite)
                .forEach(point -> svg.dot(frame.x(point.x()), frame.y(point.fx()), Svg.INK));
        CurvePath.draw(svg, frame, fitted);
        return svg.document(width, height, "The data and the fitted curve", yTitle + " against " + xTitle);
    }

    private Scale scale(ToDoubleFunction<Point> coordinate) {
        DoubleSummaryStatistics range = Stream.concat(observed.stream(), CurvePath.withoutExtremes(fitted).stream())
                .mapToDouble(coordinate)
                .filter(Double::isFinite)
                .summaryStatistics();
        return range.getCount() == 0 ? LinearScale.over(0, 1) : LinearScale.over(range.getMin(), range.getMax());
    }
}
