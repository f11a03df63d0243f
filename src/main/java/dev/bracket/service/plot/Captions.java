package dev.bracket.service.plot;

import dev.bracket.core.Cause;
import dev.bracket.core.Numbers;
import dev.bracket.core.Point;
import dev.bracket.core.Report;
import dev.bracket.core.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.text.WordUtils;

/** The words around a plot: its heading, the names of places on the x axis, and the legend. */
record Captions(Report result, int width) {

    private static final int CHARS_PER_LINE = 104;
    private static final int LINE_HEIGHT = 16;

    /** Returns the baseline of its last line. */
    double drawHeading(Svg svg) {
        svg.add(
                "<text x=\"16\" y=\"28\" font-size=\"18\" font-weight=\"600\" fill=\"%s\">%s</text>",
                result.converged() ? Svg.GREEN : Svg.RED,
                result.status() + result.cause().map(cause -> ": " + cause).orElse(result.proven() ? ", proven" : ""));
        String count = result.fncalls() + (result.fncalls() == 1 ? " evaluation" : " evaluations");
        svg.text(
                width - 16,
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

    void drawCallouts(Svg svg, Frame frame, double ceiling) {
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
        callouts.draw(svg, width, ceiling, frame.bottom());
    }

    void drawLegend(Svg svg, Frame frame, boolean anyNonFinite, double y) {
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
        if (!result.undecided().isEmpty()) {
            svg.rect(next - 6, y - 6, 12, 12, Svg.UNDECIDED);
            svg.text(next + 11, y + 4, "start", Svg.MUTED, "undecided");
            next += 96;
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
            svg.text(width - 16, y + 4, "end", Svg.AMBER, "off the chart: " + String.join(", ", distant));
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
