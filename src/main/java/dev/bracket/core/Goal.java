package dev.bracket.core;

import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import java.util.List;

/** Which kind of extremum to look for. */
public enum Goal {
    MIN,
    MAX;

    /** The methods always minimise. This maps the caller's value of f to theirs, and theirs back. */
    double orient(double fx) {
        return this == MIN ? fx : -fx;
    }

    Sample sample(Point point) {
        return new Sample(point.x(), orient(point.fx()));
    }

    Point point(Sample sample) {
        return new Point(sample.x(), orient(sample.fx()));
    }

    SampleTriple samples(Triple triple) {
        return new SampleTriple(sample(triple.a()), sample(triple.b()), sample(triple.c()));
    }

    Triple triple(SampleTriple samples) {
        return new Triple(point(samples.a()), point(samples.b()), point(samples.c()));
    }

    List<Point> points(List<Sample> samples) {
        return samples.stream().map(this::point).toList();
    }
}
