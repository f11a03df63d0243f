package dev.bracket.service.plot;

import dev.bracket.core.Point;
import dev.bracket.core.Report;
import java.util.Comparator;
import java.util.List;

/** The plotting area: where values fall on the page, and the axes around them. */
record Frame(Scale xScale, Scale yScale, double left, double right, double top, double bottom) {

    static Frame leavingRoomForTicks(Scale xScale, Scale yScale, double right, double top, double bottom) {
        int longest = yScale.ticks().stream()
                .mapToInt(tick -> tick.label().length())
                .max()
                .orElse(0);
        return new Frame(xScale, yScale, 40 + Math.max(3, longest) * Svg.CHAR_WIDTH, right, top, bottom);
    }

    /** The value at that distance from the page's left edge. */
    double xAt(double pixels) {
        return xScale.valueAt((pixels - left) / (right - left));
    }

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

    /** The interval of a margin, and what a proof left undecided. */
    void shadeStretches(Svg svg, Report result, double ceiling) {
        result.interval().ifPresent(within -> shade(svg, within.from(), within.to(), ceiling, Svg.SHADE));
        result.undecided().forEach(open -> shade(svg, open.from(), open.to(), ceiling, Svg.UNDECIDED));
    }

    void shade(Svg svg, double from, double to, double ceiling, String colour) {
        double start = Math.max(x(Math.max(from, -Double.MAX_VALUE)), left);
        double end = Math.min(x(Math.min(to, Double.MAX_VALUE)), right);
        if (start <= end) {
            svg.rect(start, ceiling, Math.max(1, end - start), bottom - ceiling, colour);
        }
    }

    void drawAxes(Svg svg, double ceiling, boolean withValues, String variable) {
        drawAxes(svg, ceiling, withValues, variable, "f(" + variable + ")");
    }

    void drawAxes(Svg svg, double ceiling, boolean withValues, String xTitle, String yTitle) {
        double written = Double.NEGATIVE_INFINITY;
        for (Scale.Tick tick : xScale.ticks().stream()
                .sorted(Comparator.comparingDouble(Scale.Tick::value))
                .toList()) {
            double at = x(tick.value());
            double half = tick.label().length() * Svg.CHAR_WIDTH / 2;
            svg.line(at, ceiling, at, bottom + 4, Svg.GRID, false);
            if (at - half > written) {
                svg.text(at, bottom + 18, "middle", Svg.MUTED, tick.label());
                written = at + half;
            }
        }
        for (Scale.Tick tick : withValues ? yScale.ticks() : List.<Scale.Tick>of()) {
            svg.line(left - 4, y(tick.value()), right, y(tick.value()), Svg.GRID, false);
            svg.text(left - 8, y(tick.value()) + 4, "end", Svg.MUTED, tick.label());
        }
        svg.line(left, ceiling, left, bottom, Svg.MUTED, false);
        svg.line(left, bottom, right, bottom, Svg.MUTED, false);
        svg.text((left + right) / 2, bottom + 36, "middle", Svg.INK, name(xTitle, xScale));
        svg.add(
                "<text transform=\"translate(18 %.1f) rotate(-90)\" text-anchor=\"middle\" fill=\"%s\">%s</text>",
                (top + bottom) / 2, Svg.INK, Svg.escape(name(yTitle, yScale)));
    }

    private static String name(String quantity, Scale scale) {
        return scale instanceof LogScale ? quantity + " (log scale)" : quantity;
    }
}
