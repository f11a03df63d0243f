package dev.bracket.service.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Writes labels beside points. One that would cover a point or an earlier label is left out. */
final class Labels {
    private static final double HEIGHT = 12;

    private final Svg svg;
    private final Frame frame;
    private final List<Rectangle2D> taken = new ArrayList<>();

    Labels(Svg svg, Frame frame) {
        this.svg = svg;
        this.frame = frame;
    }

    void keepClear(double x, double y) {
        taken.add(new Rectangle2D.Double(x - 5, y - 5, 10, 10));
    }

    /** Later labels stay {@code room} away from this one. */
    void add(double x, double y, String text, String colour, double room) {
        double width = text.length() * Svg.CHAR_WIDTH + 4;
        double[][] offsets = {{-width / 2, -22}, {9, -14}, {-width - 9, -14}, {-width / 2, 10}, {9, 2}, {-width - 9, 2}
        };
        for (double[] offset : offsets) {
            Rectangle2D box = new Rectangle2D.Double(x + offset[0], y + offset[1], width, HEIGHT);
            boolean inside = box.getMinX() > frame.left()
                    && box.getMaxX() < frame.right() + 12
                    && box.getMinY() > 0
                    && box.getMaxY() < frame.bottom();
            if (inside && taken.stream().noneMatch(box::intersects)) {
                taken.add(new Rectangle2D.Double(
                        box.getX() - room, box.getY() - room, width + 2 * room, HEIGHT + 2 * room));
                svg.haloedText(box.getCenterX(), box.getMaxY() - 2, colour, text);
                return;
            }
        }
    }
}
