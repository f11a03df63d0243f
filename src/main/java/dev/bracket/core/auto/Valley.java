package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.strategy.Limits;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Trio;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A low point, the run of samples level with it, and what closes that run on each side. */
record Valley(Sample bottom, Side ahead, Side behind) {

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
            Kind kind, int direction, Sample end, @Nullable Sample beyond) {

        Sample neighbour() {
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
    static Valley around(Sample bottom, Samples samples, Plan plan) {
        int forward = plan.starts().direction();
        return new Valley(
                bottom, side(bottom, forward, samples, plan.limits()), side(bottom, -forward, samples, plan.limits()));
    }

    private static Side side(Sample bottom, int direction, Samples samples, Limits limits) {
        Sample end = samples.endOfRun(bottom, direction, point -> point.fx() == bottom.fx());
        Sample beyond = samples.next(end, direction);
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

    Trio enclosure() {
        return new Trio(behind.neighbour(), bottom, ahead.neighbour());
    }
}
