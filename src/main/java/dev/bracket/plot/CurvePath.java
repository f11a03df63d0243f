package dev.bracket.plot;

import dev.bracket.core.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Draws the function's curve, broken where it is not finite and cut off at the frame. */
final class CurvePath {

    private CurvePath() {}

    static void draw(Svg svg, Frame frame, List<Point> points) {
        StringBuilder path = new StringBuilder();
        double height = frame.bottom() - frame.top();
        boolean connected = false;
        for (Point point :
                points.stream().sorted(Comparator.comparingDouble(Point::x)).toList()) {
            if (point.isFinite()) {
                double y = Math.max(-10 * height, Math.min(frame.y(point) - frame.top(), 11 * height));
                path.append(String.format(
                        Locale.ROOT, "%s%.1f %.1f", connected ? "L" : "M", frame.x(point.x()) - frame.left(), y));
            }
            connected = point.isFinite();
        }
        // A nested svg clips without an id, which two plots in one notebook would share.
        svg.add(
                "<svg x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"><path class=\"curve\" d=\"%s\" fill=\"none\""
                        + " stroke=\"#8aa9d6\" stroke-width=\"1.8\" stroke-linejoin=\"round\"/></svg>",
                frame.left(), frame.top(), frame.right() - frame.left(), height, path);
    }
}
