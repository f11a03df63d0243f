package dev.bracket.service.plot;

import java.util.Locale;
import org.apache.commons.text.StringEscapeUtils;

/** Collects SVG elements. Styles are attributes, so that a plot placed inside a page neither takes nor gives any. */
final class Svg {
    static final String INK = "#1f2933";
    static final String MUTED = "#52606d";
    static final String GRID = "#e4e7eb";
    static final String BLUE = "#1f5fbf";
    static final String GREEN = "#13795b";
    static final String SHADE = "#dff3ea";
    static final String UNDECIDED = "#f6dfb2";
    static final String RED = "#c0322b";
    static final String AMBER = "#9a5b00";

    /** A generous average for the 12px font, since no font is available here to measure. */
    static final double CHAR_WIDTH = 7.2;

    private final StringBuilder body = new StringBuilder();

    void add(String template, Object... values) {
        body.append(String.format(Locale.ROOT, template, values)).append('\n');
    }

    void line(double x1, double y1, double x2, double y2, String colour, boolean dashed) {
        add(
                "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\"%s/>",
                x1, y1, x2, y2, colour, dashed ? " stroke-dasharray=\"5 3\"" : "");
    }

    void rect(double x, double y, double width, double height, String fill) {
        add("<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>", x, y, width, height, fill);
    }

    void dot(double x, double y, String colour) {
        add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\" fill=\"%s\" stroke=\"#fff\" stroke-width=\"0.6\"/>", x, y, colour);
    }

    void ring(double x, double y) {
        add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"7.5\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\"/>", x, y, INK);
    }

    void errorBar(double left, double right, double y) {
        add(
                "<path class=\"error\" d=\"M%.1f %.1fv12m0 -6H%.1fm0 -6v12\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.8\"/>",
                left, y - 6, right, AMBER);
    }

    void diamond(double x, double y) {
        add("<path class=\"found\" d=\"M%.1f %.1fl7 7l-7 7l-7 -7z\" fill=\"%s\" stroke=\"#fff\"/>", x, y - 7, GREEN);
    }

    void cross(double x, double y) {
        add("<path d=\"M%.1f %.1fl8 8m0 -8l-8 8\" stroke=\"%s\" stroke-width=\"1.8\"/>", x - 4, y - 4, RED);
    }

    /** {@code anchor} is start, middle or end. */
    void text(double x, double y, String anchor, String colour, String text) {
        add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>", x, y, anchor, colour, escape(text));
    }

    /** Centred, with a white outline that keeps it readable over lines. */
    void haloedText(double x, double y, String colour, String text) {
        add(
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\" fill=\"%s\" stroke=\"#fff\" stroke-width=\"4\""
                        + " stroke-linejoin=\"round\" paint-order=\"stroke\">%s</text>",
                x, y, colour, escape(text));
    }

    static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }

    String document(int width, int height, String title, String description) {
        return """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" role="img" \
                font-family="system-ui, Helvetica, Arial, sans-serif" font-size="12">
                <title>%3$s</title>
                <desc>%4$s</desc>
                <rect width="100%%" height="100%%" fill="#fff"/>
                %5$s</svg>
                """.formatted(width, height, escape(title), escape(description), body);
    }
}
