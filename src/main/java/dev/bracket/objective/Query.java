package dev.bracket.objective;

import dev.bracket.api.Problem;

/** One evaluation that is wanted. */
public interface Query {

    /** Which problem's params to use. */
    int problem();

    double x();

    /** Never throws, so that a round is always read to its end. */
    void answer(double fx);

    /** This evaluation failed, but others may succeed. */
    void fail(Problem cause);
}
