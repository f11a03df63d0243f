package dev.bracket.core.strategy;

import java.util.Optional;

/** Chooses the points of one search. It never calls the function, and reads what is known from {@link Samples}. */
public interface Strategy {
    /** Called at the start, and again when a sample has been added. */
    Move next();

    /** What can be said if the caps forbid the last probe, because that was only to make an answer better. */
    default Optional<Verdict> soFar() {
        return Optional.empty();
    }

    /** Whether a classic walk is choosing the points, which are then the same in every release. */
    default boolean isClassic() {
        return false;
    }
}
