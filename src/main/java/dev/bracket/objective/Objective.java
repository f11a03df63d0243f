package dev.bracket.objective;

import java.util.List;

/** One request's function. It may hold a worker or a callback slot until closed. */
public interface Objective extends AutoCloseable {
    int WHOLE_ROUNDS = Integer.MAX_VALUE;

    /** How many queries are worth asking at once, or {@link #WHOLE_ROUNDS} if every search must be in each round. */
    int widestRound();

    /** The service has spent so long on its own work since the last round, which is not to count against the function. */
    void excuse(long nanos);

    /**
     * Answers or fails each query, in order.
     *
     * @throws Failure if nothing more can be evaluated for this request; queries answered before that stand
     */
    void evaluate(List<? extends Query> round);

    @Override
    void close();
}
