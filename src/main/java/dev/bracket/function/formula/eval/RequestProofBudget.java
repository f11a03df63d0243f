package dev.bracket.function.formula.eval;

import dev.bracket.api.ApiException;
import dev.bracket.core.check.Bounds;
import dev.bracket.function.Effort;
import dev.bracket.function.formula.FormulaInstance;
import dev.bracket.function.formula.interval.FormulaBounds;
import dev.bracket.function.formula.interval.ProofBudget;
import java.util.function.Supplier;

/** Shares out what one request may spend on proofs. Work is in nodes bounded, so that answers are repeatable. */
final class RequestProofBudget implements AutoCloseable {
    private static final double LOCAL_WORK = 500_000;
    private static final double RANGE_WORK = 2_000_000;
    private static final double REQUEST_WORK = 60_000_000;

    /** Above this, the few passes that confirm an answer take longer than the search did. */
    private static final double MOST_NODES = 20_000;

    /** With fewer passes than these, an attempt would nearly always be wasted. */
    private static final int FEWEST_LOCAL = 4;

    private static final int FEWEST_FOR_RANGE = 200;

    private final int problems;
    private final WorkMeter meter;
    private final WorkMeter values;
    private boolean begun;
    private boolean over;

    /** {@code meter} has a deadline of its own, which nothing extends. {@code values} is the function's. */
    RequestProofBudget(int problems, WorkMeter meter, WorkMeter values) {

        this.problems = problems;
        this.meter = meter;
        this.values = values;
    }

    /** For a further thread of the same request. */
    RequestProofBudget beside(WorkMeter otherValues) {
        return new RequestProofBudget(problems, meter.guest(), otherValues);
    }

    Supplier<Bounds> bounds(FormulaInstance instance, Effort effort) {
        begun = true;
        double nodes = instance.nodes();
        double work = Math.min(effort == Effort.RANGE ? RANGE_WORK : LOCAL_WORK, REQUEST_WORK / problems);
        int fewest = effort == Effort.RANGE ? FEWEST_FOR_RANGE : FEWEST_LOCAL;
        long cheap = nodes > MOST_NODES || work < fewest * nodes ? 0 : (long) (work / nodes);
        long passes = effort == Effort.UTMOST ? Integer.MAX_VALUE : cheap;
        return () -> FormulaBounds.of(instance, new ProofBudget(over ? 0 : passes, this::worked));
    }

    boolean mayBeAtWork() {
        return begun && !over && !meter.timeLeft().isNegative();
    }

    /** Running out of time, or finding too many formulas waiting, ends the proofs and not the request. */
    private boolean worked(int nodes) {
        values.pause();
        try {
            if (!over) {
                meter.worked(nodes);
            }
        } catch (ApiException timeOrBusy) {
            over = true;
        }
        return !over;
    }

    /** Gives up the turn, and the place among those that wait for one. Work may go on afterwards. */
    @Override
    public void close() {
        meter.close();
    }
}
