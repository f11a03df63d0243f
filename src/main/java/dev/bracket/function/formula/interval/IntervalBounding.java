package dev.bracket.function.formula.interval;

import dev.bracket.core.check.Bounds;
import dev.bracket.function.formula.Bounding;
import dev.bracket.function.formula.FormulaInstance;
import dev.bracket.function.formula.ProofBudget;
import org.springframework.stereotype.Component;

/** Gives formulas their bounds. */
@Component
public final class IntervalBounding implements Bounding {

    @Override
    public Bounds of(FormulaInstance binding, ProofBudget budget) {
        return new FormulaBounds(new IntervalEvaluator(binding, budget::tick), budget, false);
    }
}
