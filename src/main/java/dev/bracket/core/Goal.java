package dev.bracket.core;

/** Which kind of extremum to look for. */
public enum Goal {
    MIN,
    MAX;

    /** Strategies always minimise. This maps the caller's value to theirs, and theirs back. */
    double orient(double fx) {
        return this == MIN ? fx : -fx;
    }

    Point orient(Point point) {
        return this == MIN ? point : new Point(point.x(), -point.fx());
    }

    Triple orient(Triple triple) {
        return this == MIN ? triple : new Triple(orient(triple.a()), orient(triple.b()), orient(triple.c()));
    }
}
