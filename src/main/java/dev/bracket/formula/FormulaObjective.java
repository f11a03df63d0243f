package dev.bracket.formula;

import dev.bracket.api.Param;
import dev.bracket.objective.Objective;
import dev.bracket.objective.ParamsTable;
import dev.bracket.objective.Query;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One request's formula. A problem whose params are not plain numbers, or that would fail, is passed to a worker. */
final class FormulaObjective implements Objective {
    /** What a search does with one value, in the units of {@link Pace}. */
    private static final int WORK_PER_QUERY = 200;

    /** Enough to spread the cost of a round, and few enough that its searches stay in the processor's cache. */
    private static final int WIDEST_ROUND = 64;

    private final Formula formula;
    private final ParamsTable params;
    private final Pace pace;
    private final Evaluator evaluator;
    private final Function<Duration, Objective> openScript;

    private @Nullable Objective script;

    FormulaObjective(Formula formula, ParamsTable params, Pace pace, Function<Duration, Objective> openScript) {
        this.formula = formula;
        this.params = params;
        this.pace = pace;
        this.evaluator = new Evaluator(formula, pace::worked);
        this.openScript = openScript;
    }

    @Override
    public void evaluate(List<? extends Query> round) {
        List<Query> notPlain = new ArrayList<>();
        for (Query query : round) {
            try {
                bind(query.problem());
                query.answer(evaluator.at(query.x()));
            } catch (NotPlain beyondFormulas) {
                notPlain.add(query);
            }
        }
        if (!notPlain.isEmpty()) {
            pace.pause();
            if (script == null) {
                script = openScript.apply(pace.timeLeft());
            }
            script.evaluate(notPlain);
        }
    }

    @Override
    public int widestRound() {
        return WIDEST_ROUND;
    }

    /** The turn is kept until now, so that the searches' own work takes turns too. */
    @Override
    public void excuse(long nanos) {
        pace.pause();
        pace.extend(nanos);
        if (script != null) {
            script.excuse(nanos);
        }
    }

    private void bind(int problem) {
        pace.worked(WORK_PER_QUERY);
        for (Formula.Input input : formula.numbers()) {
            if (!(lookUp(input.key(), problem) instanceof Param.Scalar number)) {
                throw new NotPlain();
            }
            evaluator.setNumber(input.slot(), number.value());
        }
        for (int i = 0; i < formula.lists().size(); i++) {
            if (!(lookUp(formula.lists().get(i), problem) instanceof Param.Series list)) {
                throw new NotPlain();
            }
            evaluator.setList(i, list.values());
        }
    }

    private @Nullable Param lookUp(String key, int problem) {
        pace.worked(params.overrides().get(problem).members().size());
        return params.find(problem, key);
    }

    @Override
    public void close() {
        pace.close();
        if (script != null) {
            script.close();
        }
    }
}
