package dev.bracket.function.formula;

import dev.bracket.core.check.Bounds;

/** Makes bounds on a formula. The arithmetic lives elsewhere, since it reads this package's trees. */
public interface Bounding {
    Bounds of(FormulaInstance binding, ProofBudget budget);
}
