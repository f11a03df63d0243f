package dev.bracket.plot;

import dev.bracket.core.Point;
import java.util.List;

/** The plotting area: where values fall on the page, and the axes around them. */
record Frame(Scale xScale, Scale yScale, double left, double right, double top, double bottom) {

    double x(double value) {
        return left + xScale.position(value) * (right - left);
    }

    double y(double value) {
        return bottom - yScale.position(value) * (bottom - top);
    }

    /** Non-finite values have no height, so they get a row of their own above the rest. */
    double y(Point point) {
        return point.isFinite() ? y(point.fx()) : top - 12;
    }

    boolean showsX(double value) {
        return x(value) >= left && x(value) <= right;
    }

    void drawAxes(Svg svg, double ceiling, boolean withValues) {
        for (Scale.Tick tick : xScale.ticks()) {
            svg.line(x(tick.value()), ceiling, x(tick.value()), bottom + 4, Svg.GRID, false);
            svg.text(x(tick.value()), bottom + 18, "middle", Svg.MUTED, tick.label());
        }
        for (Scale.Tick tick : withValues ? yScale.ticks() : List.<Scale.Tick>of()) {
            svg.line(left - 4, y(tick.value()), right, y(tick.value()), Svg.GRID, false);
            svg.text(left - 8, y(tick.value()) + 4, "end", Svg.MUTED, tick.label());
        }
        svg.line(left, ceiling, left, bottom, Svg.MUTED, false);
        svg.line(left, bottom, right, bottom, Svg.MUTED, false);
        svg.text((left + right) / 2, bottom + 36, "middle", Svg.INK, name("x", xScale));
        svg.add(
                "<text transform=\"translate(18 %.1f) rotate(-90)\" text-anchor=\"middle\" fill=\"%s\">%s</text>",
                (top + bottom) / 2, Svg.INK, name("f(x)", yScale));
    }

    private static String name(String quantity, Scale scale) {
        return scale instanceof LogScale ? quantity + " (log scale)" : quantity;
    }
}
