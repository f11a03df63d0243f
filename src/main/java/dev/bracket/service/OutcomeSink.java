package dev.bracket.service;

import dev.bracket.api.Finding;
import dev.bracket.api.Problem;

/** What an answer keeps of each problem. Several threads may fill it in at once, but never for the same problem. */
interface OutcomeSink {
    void result(int problem, Finding finding);

    void error(int problem, Problem error);

    /**
     * A table keeps no entries or open stretches of a search through a range. It does keep its finished rows when the request
     * reaches its cap on evaluations.
     */
    boolean isTable();
}
