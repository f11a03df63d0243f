package dev.bracket.function;

import dev.bracket.api.Problem;
import java.util.Optional;

/** One evaluation that is wanted. */
public interface Query {
    String AVOID_ADVICE = "If f is not defined there, set xmin and xmax, or onError to \"avoid\", under method auto.";

    /** Another value for one number in params. */
    record Variation(String key, double value) {}

    /** Which problem's params to use. */
    int problem();

    double x();

    /** For a function that is given as text. */
    default Optional<Variation> variation() {
        return Optional.empty();
    }

    /** Never throws, so that a round is always read to its end. */
    void answer(double fx);

    /** This evaluation failed, but others may succeed. */
    void fail(Problem cause);

    /** The function itself refused this x, as it may outside its domain. */
    default void refuse(Problem cause) {
        fail(cause);
    }

    /** Whether a refusal lets the search go on, so that it is worth finding out whose x was refused. */
    default boolean survivesRefusal() {
        return false;
    }

    /** x as JSON should show it: under {@code integer}, without a decimal point. */
    default Number writtenX() {
        return x();
    }
}
