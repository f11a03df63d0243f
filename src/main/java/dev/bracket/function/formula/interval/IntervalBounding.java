package dev.bracket.function.formula.interval;

import dev.bracket.core.check.Bounds;
import dev.bracket.function.formula.Binding;
import dev.bracket.function.formula.Bounding;
import dev.bracket.function.formula.ProofBudget;
import org.springframework.stereotype.Component;

/** Gives formulas their bounds. */
@Component
public final class IntervalBounding implements Bounding {

    @Override
    public Bounds of(Binding binding, ProofBudget budget) {
        return new FormulaBounds(new Expansion(binding, budget::tick), budget, false);
    }
}
