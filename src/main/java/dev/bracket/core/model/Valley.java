package dev.bracket.core.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A low sample, the run of samples that tie with it, and what lies next to that run on each side. */
public record Valley(Sample bottom, Side ahead, Side behind) {

    /** What lies next to the run. */
    public enum Kind {
        /** A finite sample that is higher. */
        RISES,
        /** A finite sample that is lower. This never occurs beside the best sample. */
        FALLS,
        /** A non-finite sample. */
        NON_FINITE,
        /** No sample, because x may go no further. */
        LIMIT,
        /** No sample yet. */
        OPEN
    }

    /** {@code end} is the last sample of the run in this direction and {@code beyond} the one after it. */
    public record Side(
            Kind kind, int direction, Sample end, @Nullable Sample beyond) {

        public Sample neighbour() {
            return requireNonNull(beyond);
        }

        public Sample outermost() {
            return beyond == null ? end : beyond;
        }

        public double gap() {
            return end.distanceTo(neighbour());
        }

        public double rise() {
            return neighbour().fx() - end.fx();
        }
    }

    /**
     * Values within {@code level} of the bottom tie with it. "Ahead" is the way from the first start to the second, so a
     * mirrored problem gets a mirrored search.
     */
    public static Valley around(Sample bottom, double level, Samples samples) {
        int forward = samples.settings().starts().direction();
        return new Valley(bottom, side(bottom, level, forward, samples), side(bottom, level, -forward, samples));
    }

    private static Side side(Sample bottom, double level, int direction, Samples samples) {

        Sample end = bottom;
        Sample beyond = samples.next(end, direction);
        while (beyond != null && Math.abs(beyond.fx() - bottom.fx()) <= level && beyond.isFinite()) {
            end = beyond;
            beyond = samples.next(end, direction);
        }
        Kind kind;
        if (beyond == null) {
            kind = end.x() == samples.settings().limits().end(direction) ? Kind.LIMIT : Kind.OPEN;
        } else if (beyond.isFinite()) {
            kind = beyond.fx() > end.fx() ? Kind.RISES : Kind.FALLS;
        } else {
            kind = Kind.NON_FINITE;
        }
        return new Side(kind, direction, end, beyond);
    }

    public List<Side> sides() {
        return List.of(ahead, behind);
    }

    public List<Side> sides(Kind kind) {
        if (ahead.kind() == kind) {
            return behind.kind() == kind ? sides() : List.of(ahead);
        }
        return behind.kind() == kind ? List.of(behind) : List.of();
    }

    public Side side(int direction) {
        return direction == ahead.direction() ? ahead : behind;
    }

    /** The distance from the bottom to the farther sample that closes the run. The optimum is no farther away. */
    public double reach() {
        return Math.max(bottom.distanceTo(ahead.outermost()), bottom.distanceTo(behind.outermost()));
    }

    public Side opposite(Side side) {
        return side(-side.direction());
    }

    public double width() {
        return ahead.end().distanceTo(behind.end());
    }

    public boolean isLevel() {
        return width() > 0;
    }

    /** Whether the run has three samples or more. Two can also tie by lying on opposite sides of a symmetric minimum. */
    public boolean hasFloor(Samples samples) {
        return isLevel() && !side(1).end().equals(samples.next(side(-1).end(), 1));
    }

    public boolean isEnclosed() {
        return ahead.kind() == Kind.RISES && behind.kind() == Kind.RISES;
    }

    public SampleTriple enclosure() {
        return new SampleTriple(behind.neighbour(), bottom, ahead.neighbour());
    }
}
