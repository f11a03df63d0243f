package dev.bracket.function.formula.interval;

import java.util.function.IntPredicate;

/** What one proof may spend, in passes over its formula. Its work takes turns with that of other formulas. */
public final class ProofBudget {
    /** Bounding a node takes about as long as computing this many. */
    static final int NODES_PER_BOUND = 16;

    private final IntPredicate worked;
    private long passesLeft;

    /** The time is up, in the middle of a pass. */
    public static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    /** {@code worked} hears of all work, in nodes computed, and says whether there is time for more. */
    public ProofBudget(long passes, IntPredicate worked) {
        this.passesLeft = passes;

        this.worked = worked;
    }

    public long passesLeft() {
        return passesLeft;
    }

    /** Whether a pass that costs as much as so many plain ones may begin. */
    public boolean spend(int weight) {
        if (passesLeft <= 0) {
            return false;
        }
        passesLeft -= weight;

        return true;
    }

    /** Counts nodes as they are bounded, so that a long sum cannot keep its turn or outlast the time limit. */
    public void tick(int count) {
        if (!worked.test(count * NODES_PER_BOUND)) {
            passesLeft = 0;
            throw new Spent();
        }
    }
}
