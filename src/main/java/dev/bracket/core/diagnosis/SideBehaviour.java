package dev.bracket.core.diagnosis;

/**
 * What a {@link SingularityProbe} shows of one side of a place.
 *
 * @param limit the value that f tends to there, as seen from outside any noise; NaN if that is not known
 * @param scatter how far the values scatter just outside the core
 * @param core the distance within which the values are not to be trusted
 */
public record SideBehaviour(Shape shape, double limit, double scatter, double core) {

    /** The kinds of place. For a regular one, the limit then tells a root or a cusp from a jump. */
    public enum Shape {
        /** f tends to a finite limit, monotonically. */
        REGULAR,
        /** f runs off to infinity. */
        POLE,
        /** The values scatter as much further out as at the place. */
        NOISE,
        /** The values are wild at the place and calm further out, as where a formula is 0/0. */
        HOLE,
        /** The limits leave no room to tell. */
        UNKNOWN
    }

    public boolean is(Shape wanted) {
        return shape == wanted;
    }
}
