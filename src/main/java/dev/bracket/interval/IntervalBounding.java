package dev.bracket.interval;

import dev.bracket.core.check.Bounds;
import dev.bracket.formula.Binding;
import dev.bracket.formula.Bounding;
import dev.bracket.formula.ProofBudget;
import org.springframework.stereotype.Component;

/** Gives formulas their bounds. */
@Component
public final class IntervalBounding implements Bounding {

    @Override
    public Bounds of(Binding binding, ProofBudget budget) {
        return new FormulaBounds(new Expansion(binding, budget::tick), budget, false);
    }
}
