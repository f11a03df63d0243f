package dev.bracket.core;

import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Trio;
import java.util.List;

/** Which kind of extremum to look for. */
public enum Goal {
    MIN,
    MAX;

    /** Strategies always minimise. This maps the caller's value to theirs, and theirs back. */
    double orient(double fx) {
        return this == MIN ? fx : -fx;
    }

    Sample sample(Point point) {
        return new Sample(point.x(), orient(point.fx()));
    }

    Point point(Sample sample) {
        return new Point(sample.x(), orient(sample.fx()));
    }

    Trio trio(Triple triple) {
        return new Trio(sample(triple.a()), sample(triple.b()), sample(triple.c()));
    }

    Triple triple(Trio trio) {
        return new Triple(point(trio.a()), point(trio.b()), point(trio.c()));
    }

    List<Point> points(List<Sample> samples) {
        return samples.stream().map(this::point).toList();
    }
}
