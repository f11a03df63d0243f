package dev.bracket.core;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A low point, the run of samples level with it, and what closes that run on each side. */
record Valley(Point bottom, Side ahead, Side behind) {

    /** What lies next to the run. */
    enum Kind {
        /** A finite, higher sample. */
        RISES,
        /** A finite, lower sample; never beside the best point. */
        FALLS,
        /** A non-finite sample. */
        WALL,
        /** Nothing, because x may go no further. */
        LIMIT,
        /** Nothing yet. */
        OPEN
    }

    /** {@code end} is the last sample of the run in this direction and {@code beyond} the one after it. */
    record Side(
            Kind kind, int direction, Point end, @Nullable Point beyond) {

        Point neighbour() {
            return requireNonNull(beyond);
        }

        double gap() {
            return end.distanceTo(neighbour());
        }

        double rise() {
            return neighbour().fx() - end.fx();
        }
    }

    /** "Ahead" is the way from the first start to the second, so a mirrored problem gets a mirrored search. */
    static Valley around(Point bottom, Samples samples, Options options) {
        int forward = options.starts().direction();
        return new Valley(
                bottom,
                side(bottom, forward, samples, options.limits()),
                side(bottom, -forward, samples, options.limits()));
    }

    private static Side side(Point bottom, int direction, Samples samples, Limits limits) {
        Point end = samples.endOfRun(bottom, direction, point -> point.fx() == bottom.fx());
        Point beyond = samples.next(end, direction);
        Kind kind;
        if (beyond == null) {
            kind = end.x() == limits.end(direction) ? Kind.LIMIT : Kind.OPEN;
        } else if (beyond.isFinite()) {
            kind = beyond.fx() > end.fx() ? Kind.RISES : Kind.FALLS;
        } else {
            kind = Kind.WALL;
        }
        return new Side(kind, direction, end, beyond);
    }

    List<Side> sides(Kind kind) {
        return Stream.of(ahead, behind).filter(side -> side.kind() == kind).toList();
    }

    Side opposite(Side side) {
        return side.direction() == ahead.direction() ? behind : ahead;
    }

    double width() {
        return ahead.end().distanceTo(behind.end());
    }

    boolean isLevel() {
        return width() > 0;
    }

    boolean isEnclosed() {
        return ahead.kind() == Kind.RISES && behind.kind() == Kind.RISES;
    }

    Triple enclosure() {
        return new Triple(behind.neighbour(), bottom, ahead.neighbour());
    }
}
