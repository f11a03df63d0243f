package dev.bracket.objective;

import java.util.List;

/** One request's function. It may hold a worker or a callback slot until closed. */
public interface Objective extends AutoCloseable {

    /**
     * Answers or fails each query, in order.
     *
     * @throws Failure if nothing more can be evaluated for this request; queries answered before that stand
     */
    void evaluate(List<? extends Query> round);

    @Override
    void close();
}
