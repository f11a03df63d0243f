package dev.bracket.function.formula.eval;

import dev.bracket.core.check.Bounds;
import dev.bracket.function.Effort;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.Query;
import dev.bracket.function.formula.Formula;
import dev.bracket.function.formula.FormulaInstance;
import dev.bracket.function.formula.NeedsScriptException;
import dev.bracket.system.MemoryBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** One request's formula, on one thread. A problem whose params are not plain numbers, or that would fail, is passed to a worker. */
final class FormulaObjective implements Objective {
    /** What a search does with one value, in the units of {@link WorkMeter}. */
    private static final int WORK_PER_QUERY = 200;

    /** Enough to spread the cost of a round, and few enough that its searches stay in the processor's cache. */
    private static final int WIDEST_ROUND = 64;

    /** Beyond so many nodes for one value of every problem, a worker has time to compile a loop, and is then faster. */
    private static final double LONG_LOOPS = 500_000;

    /** A formula of so few nodes takes about a microsecond at most. */
    private static final double AT_ONCE = 64;

    private final FormulaInstance instance;
    private final ParamsTable params;
    private final WorkMeter meter;
    private final MemoryBudget.Account memory;
    private final RequestProofBudget proofs;
    private final Evaluator evaluator;
    private final Evaluator unmetered;
    private final ScriptFallback fallback;

    /** Work that was done between rounds, where waiting for a turn or running out of time would disturb a proof. */
    private int owed;

    private boolean mostlyPassedOn;

    FormulaObjective(
            Formula formula,
            ParamsTable params,
            WorkMeter meter,
            MemoryBudget.Account memory,
            RequestProofBudget proofs,
            ScriptFallback fallback) {
        this.instance = new FormulaInstance(formula, params, memory::charge);
        this.memory = memory;
        this.params = params;
        this.meter = meter;
        this.proofs = proofs;
        this.evaluator = new Evaluator(instance, meter::worked, meter::processors);
        this.unmetered =
                params.overrides().size() == 1 ? evaluator : new Evaluator(instance, nodes -> owed += nodes, () -> 1);
        this.fallback = fallback;
    }

    @Override
    public void evaluate(List<? extends Query> round) {
        meter.worked(owed);
        owed = 0;
        List<Query> notPlain = new ArrayList<>();
        for (Query query : round) {
            try {
                meter.worked(WORK_PER_QUERY + instance.inputs() * params.lookUpCost(query.problem()));
                NeedsScriptException.unless(instance.take(query.problem()) && !hasLongLoops());
                query.variation().ifPresent(instance::vary);
                query.answer(evaluator.at(query.x()));
            } catch (NeedsScriptException beyondFormulas) {
                notPlain.add(query);
            }
        }
        mostlyPassedOn = 2 * notPlain.size() > round.size();
        if (!notPlain.isEmpty()) {
            meter.pause();
            fallback.evaluate(notPlain, meter.timeLeft());
        }
    }

    /** Only in a batch, since a single search reports each round as it happens. */
    @Override
    public boolean answerAtOnce(Query query) {
        int problem = query.problem();
        if (params.overrides().size() == 1
                || params.lookUpCost(problem) > AT_ONCE
                || !instance.take(problem)
                || instance.nodes() > AT_ONCE) {
            return false;
        }
        try {
            query.answer(unmetered.at(query.x()));
        } catch (NeedsScriptException beyondFormulas) {
            return false;
        }
        owed += WORK_PER_QUERY;
        return true;
    }

    @Override
    public Optional<Objective> twin() {
        WorkMeter own = meter.guest();
        return Optional.of(new FormulaObjective(instance.formula(), params, own, memory, proofs.beside(own), fallback));
    }

    @Override
    public Optional<Supplier<Bounds>> bounds(int problem, Effort effort) {
        return instance.formula().unbounded() == null && instance.take(problem)
                ? Optional.of(proofs.bounds(instance.copy(), effort))
                : Optional.empty();
    }

    @Override
    public boolean isProving() {
        return proofs.mayBeAtWork();
    }

    @Override
    public int widestRound() {
        // A table of its own is built each time that a problem is taken up, so those are solved one at a time.
        return mostlyPassedOn
                ? fallback.widestRound()
                : instance.formula().tables().isEmpty() ? WIDEST_ROUND : 1;
    }

    /** The turn is kept until now, so that the searches' own work takes turns too. */
    @Override
    public void extendDeadline(long nanos) {
        meter.pause();
        proofs.close();
        meter.extend(nanos);
        if (!meter.isGuest()) {
            fallback.extendDeadline(nanos);
        }
    }

    private boolean hasLongLoops() {
        return instance.formula().loops()
                && instance.nodes() > AT_ONCE
                && instance.nodes() * params.overrides().size() > LONG_LOOPS;
    }

    @Override
    public void close() {
        meter.close();
        proofs.close();
        if (!meter.isGuest()) {
            memory.close();
            fallback.close();
        }
    }
}
