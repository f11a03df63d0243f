package dev.bracket.service.plot;

import dev.bracket.core.Point;
import java.util.List;

/** A drawing of a search, which may show the function's curve. */
public interface Picture {

    /** Where to evaluate the function for its curve: across the picture, and never outside the limits. */
    double[] curveXs();

    /** {@code curve} holds the values at {@link #curveXs()}, or as many as there are. */
    String svg(List<Point> curve);
}
