package dev.bracket.formula;

import java.util.function.IntPredicate;

/** What one proof may spend, in passes over its formula. Its work takes turns with that of other formulas. */
public final class ProofBudget {
    /** Bounding a node takes about as long as computing this many. */
    static final int NODES_PER_BOUND = 16;

    private final double nodes;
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
    public ProofBudget(long passes, double nodes, IntPredicate worked) {
        this.passesLeft = passes;
        this.nodes = nodes;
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
        tick((int) Math.min(weight * nodes, Short.MAX_VALUE));
        return true;
    }

    /** Counts work within a pass, so that a long sum cannot keep its turn or outlast the time limit. */
    public void tick(int count) {
        if (!worked.test(count * NODES_PER_BOUND)) {
            passesLeft = 0;
            throw new Spent();
        }
    }
}
