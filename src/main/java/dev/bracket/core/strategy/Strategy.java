package dev.bracket.core.strategy;

/** Chooses the points of one search for a minimum. It never calls the function and knows nothing of caps. */
public interface Strategy {

    Move start();

    /** The move that follows the evaluation which the previous move asked for. */
    Move after(Sample seen);
}
