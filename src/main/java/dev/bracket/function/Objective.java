package dev.bracket.function;

import dev.bracket.core.check.Bounds;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One request's function. It may hold a worker or a callback slot until closed. */
public interface Objective extends AutoCloseable {
    int WHOLE_ROUNDS = Integer.MAX_VALUE;

    /** How many queries are worth asking at once, or {@link #WHOLE_ROUNDS} if every search must be in each round. */
    int widestRound();

    /** The service has spent so long on its own work since the last round, which is not to count against the function. */
    void extendDeadline(long nanos);

    /**
     * Answers or fails each query, in order.
     *
     * @throws Failure if nothing more can be evaluated for this request; queries answered before that stand
     */
    void evaluate(List<? extends Query> round);

    /** Answers a query between rounds, if that takes no longer than choosing the next point does. Never throws. */
    default boolean answerAtOnce(Query query) {
        return false;
    }

    /** The same function for another thread, which must close it first. Only a formula has one. */
    default Optional<Objective> twin() {
        return Optional.empty();
    }

    /** Bounds on one problem's function over whole stretches. Only a formula has them. */
    default Optional<Supplier<Bounds>> bounds(int problem, Effort effort) {
        return Optional.empty();
    }

    /** Whether the service's own work may just now include proofs, which have a time limit of their own. */
    default boolean isProving() {
        return false;
    }

    @Override
    void close();
}
