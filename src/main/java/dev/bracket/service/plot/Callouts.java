package dev.bracket.service.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Names places on the x axis in a row above the plot, moved apart where they would collide. */
final class Callouts {
    private static final double GAP = 12;
    private static final double PAGE_MARGIN = 12;

    private record Callout(double x, String text, String colour) {
        double width() {
            return text.length() * Svg.CHAR_WIDTH;
        }
    }

    private final List<Callout> callouts = new ArrayList<>();

    void add(double x, String text, String colour) {
        callouts.add(new Callout(x, text, colour));
    }

    /** How far this callout would push the ones after it, of which it takes half upon itself. */
    private double crowding(int index) {
        double reach = callouts.get(index).x() + callouts.get(index).width() / 2;
        double most = 0;
        for (Callout later : callouts.subList(index + 1, callouts.size())) {
            most = Math.max(most, reach + GAP - (later.x() - later.width() / 2));
            reach += GAP + later.width();
        }
        return most;
    }

    void draw(Svg svg, double pageWidth, double ceiling, double floor) {
        callouts.sort(Comparator.comparingDouble(Callout::x));
        double[] lefts = new double[callouts.size()];
        double edge = PAGE_MARGIN;
        for (int i = 0; i < lefts.length; i++) {
            lefts[i] = Math.max(edge, callouts.get(i).x() - callouts.get(i).width() / 2 - crowding(i) / 2);
            edge = lefts[i] + callouts.get(i).width() + GAP;
        }
        edge = pageWidth - PAGE_MARGIN;
        for (int i = lefts.length - 1; i >= 0; i--) {
            Callout callout = callouts.get(i);
            double centre = Math.min(lefts[i], edge - callout.width()) + callout.width() / 2;
            edge = centre - callout.width() / 2 - GAP;
            svg.text(centre, ceiling - 18, "middle", callout.colour(), callout.text());
            svg.line(centre, ceiling - 14, callout.x(), ceiling, callout.colour(), false);
            svg.line(callout.x(), ceiling, callout.x(), floor, callout.colour(), true);
        }
    }
}
