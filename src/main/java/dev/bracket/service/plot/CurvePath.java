package dev.bracket.service.plot;

import dev.bracket.core.Options;
import dev.bracket.core.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Draws the function's curve, broken where it is not finite and cut off at the frame. */
final class CurvePath {

    private static final int STEPS = 320;

    private CurvePath() {}

    static double[] xs(Scale scale, Options limits) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> scale.valueAt((double) step / STEPS))
                .map(x -> Math.max(limits.xmin(), Math.min(x, limits.xmax())))
                .filter(Double::isFinite)
                .distinct()
                .toArray();
    }

    /** The finite points but for the highest and the lowest twentieth, which may lie beside a pole. */
    static List<Point> withoutExtremes(List<Point> curve) {
        List<Point> finite = curve.stream()
                .filter(Point::isFinite)
                .sorted(Comparator.comparingDouble(Point::fx))
                .toList();
        return finite.subList(finite.size() / 20, finite.size() - finite.size() / 20);
    }

    static void draw(Svg svg, Frame frame, List<Point> points) {
        StringBuilder path = new StringBuilder();
        double height = frame.bottom() - frame.top();
        boolean connected = false;
        List<Point> byX =
                points.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
        for (int i = 0; i < byX.size(); i++) {
            Point point = byX.get(i);
            if (point.isFinite()) {
                double y = Math.max(-10 * height, Math.min(frame.y(point) - frame.top(), 11 * height));
                path.append(String.format(
                        Locale.ROOT, "%s%.1f %.1f", connected ? "L" : "M", frame.x(point.x()) - frame.left(), y));
            }
            connected = point.isFinite() && !crossesPole(byX, i, frame);
        }
        // A nested svg clips without an id, which two plots in one notebook would share.
        svg.add(
                "<svg x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"><path class=\"curve\" d=\"%s\" fill=\"none\""
                        + " stroke=\"#8aa9d6\" stroke-width=\"1.8\" stroke-linejoin=\"round\"/></svg>",
                frame.left(), frame.top(), frame.right() - frame.left(), height, path);
    }

    /** A long leap out of the frame against the slope on both sides. Joined up, it would look like a root. */
    private static boolean crossesPole(List<Point> byX, int from, Frame frame) {
        if (from < 1 || from + 2 >= byX.size()) {
            return false;
        }
        double[] at = byX.subList(from - 1, from + 3).stream()
                .mapToDouble(point -> frame.yScale().position(point.fx()))
                .toArray();
        double leap = at[2] - at[1];
        boolean leaves = Math.min(at[1], at[2]) < 0 || Math.max(at[1], at[2]) > 1;
        return leaves && Math.abs(leap) > 0.5 && leap * (at[1] - at[0]) <= 0 && leap * (at[3] - at[2]) <= 0;
    }
}
