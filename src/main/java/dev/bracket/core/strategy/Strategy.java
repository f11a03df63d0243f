package dev.bracket.core.strategy;

/** Chooses the points of one search. It never calls the function, and reads what is known from {@link Samples}. */
public interface Strategy {
    /** Called at the start, and again when a sample has been added. */
    Move next();

    /** The verdict if this cap forbids the last probe. That may have been only to make an answer better. */
    default Verdict cutShort(Ending cap) {
        return Verdict.of(cap, null);
    }

    /** Whether a classic walk is choosing the points, which are then the same in every release. */
    default boolean isClassic() {
        return false;
    }
}
