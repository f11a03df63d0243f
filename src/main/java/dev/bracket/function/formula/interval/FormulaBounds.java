package dev.bracket.function.formula.interval;

import dev.bracket.core.check.Bounds;
import dev.bracket.core.check.Enclosure;
import dev.bracket.core.check.Span;
import dev.bracket.function.formula.FormulaInstance;
import dev.bracket.function.formula.interval.IntervalEvaluator.Value;
import org.jspecify.annotations.Nullable;

/** Bounds on one problem's formula, within a budget of work. */
public final class FormulaBounds implements Bounds {
    /** Four terms prove little more than three, but in fewer bounds. */
    private static final int TERMS = 4;

    /** Each order of a hole uses up a term. */
    private static final int TERMS_AT_HOLE = 6;

    /** Enough for six operations that all break at one place. */
    private static final int MOST_CASES = 64;

    private static final Value UNKNOWN = Value.of(Jet.ONE.giving(Interval.WHOLE, Decoration.PARTIAL));

    private final IntervalEvaluator evaluator;
    private final ProofBudget budget;
    private final boolean negated;

    private FormulaBounds(IntervalEvaluator evaluator, ProofBudget budget, boolean negated) {
        this.evaluator = evaluator;
        this.budget = budget;
        this.negated = negated;
    }

    public static Bounds of(FormulaInstance instance, ProofBudget budget) {
        return new FormulaBounds(new IntervalEvaluator(instance, budget::tick), budget, false);
    }

    @Override
    public Bounds negated() {
        return new FormulaBounds(evaluator, budget, !negated);
    }

    @Override
    public long left() {
        return budget.passesLeft();
    }

    @Override
    public Enclosure over(double from, double to, int order) {
        Jet result = pass(1, Value.of(Jet.variable(new Interval(from, to), order + 1)), null)
                .over();
        return enclosure(from, to, meaningful(result, order + 1), result);
    }

    @Override
    public Enclosure about(double from, double to, double centre, boolean hole) {
        int terms = hole ? TERMS_AT_HOLE : TERMS;
        Interval x = new Interval(from, to);
        Interval offset = x.minus(Interval.of(centre));
        Value result = pass(
                hole ? 2 * TERMS : TERMS,
                new Value(Jet.variable(x, terms), Jet.variable(Interval.of(centre), terms)),
                hole && (centre == from) != (centre == to) ? offset : null);
        Interval[] over = meaningful(result.over(), terms);
        if (!result.isSingle()) {
            tighten(over, meaningful(result.centre(), terms), offset);
        }
        return enclosure(from, to, over, result.over());
    }

    @Override
    public boolean avoidsZero(double from, double to) {
        Branches cases = new Branches();
        try {
            for (int count = 0; count < MOST_CASES && budget.spend(1); count++) {
                Jet one = evaluator.inOneCase(new Interval(from, to), cases);
                if (!one.avoidsZero() && one.decoration() != Decoration.NOWHERE) {
                    return false;
                }
                if (!cases.advance()) {
                    return true;
                }
            }
            return false;
        } catch (ProofBudget.Spent outOfTime) {
            return false;
        }
    }

    @Override
    public double rounding(double x) {
        try {
            return budget.spend(1) ? evaluator.rounding(x) : 0;
        } catch (ProofBudget.Spent outOfTime) {
            return 0;
        }
    }

    private Value pass(int weight, Value x, @Nullable Interval fromSingularEnd) {
        try {
            return budget.spend(weight) ? evaluator.at(x, weight, fromSingularEnd) : UNKNOWN;
        } catch (ProofBudget.Spent outOfTime) {
            return UNKNOWN;
        }
    }

    private static Interval[] meaningful(Jet jet, int asked) {
        int byDecoration =
                jet.decoration() == Decoration.SMOOTH ? asked : jet.decoration() == Decoration.CORNERED ? 2 : 1;
        Interval[] coefficients = new Interval[Math.min(byDecoration, Math.min(asked, jet.terms()))];
        for (int k = 0; k < coefficients.length; k++) {
            coefficients[k] = jet.get(k);
        }
        return coefficients;
    }

    /** Bounds each coefficient by its Taylor polynomials about the centre, each with a remainder over the stretch. */
    private static void tighten(Interval[] over, Interval[] at, Interval offset) {
        for (int k = Math.min(over.length - 2, at.length - 1); k >= 0; k--) {
            Interval polynomial = at[k];
            double binomial = 1;
            for (int j = k + 1; j < over.length && j <= at.length; j++) {
                binomial = binomial * j / (j - k);
                Interval power = offset.power(j - k).times(binomial);
                over[k] = over[k].meet(polynomial.plus(over[j].times(power)));
                polynomial = j < at.length ? polynomial.plus(at[j].times(power)) : polynomial;
            }
        }
        if (over.length > 2 && at.length > 1 && !over[2].holds(0)) {
            // A function that bends one way stays on one side of the vertex of a parabola drawn from the centre.
            Interval vertex = at[0].minus(at[1].power(2).over(over[2].times(4)));
            over[0] = over[0].meet(vertex.hull(Interval.of(over[2].lo() * Double.POSITIVE_INFINITY)));
        }
    }

    private Enclosure enclosure(double from, double to, Interval[] coefficients, Jet jet) {
        double[] ends = new double[2 * coefficients.length];
        for (int k = 0; k < coefficients.length; k++) {
            ends[2 * k] = negated ? -coefficients[k].hi() : coefficients[k].lo();
            ends[2 * k + 1] = negated ? -coefficients[k].lo() : coefficients[k].hi();
        }
        Enclosure.Domain domain = switch (jet.decoration()) {
            case NOWHERE -> Enclosure.Domain.NOWHERE;
            case PARTIAL -> Enclosure.Domain.PARTIAL;
            case DEFINED -> Enclosure.Domain.DEFINED;
            default -> Enclosure.Domain.CONTINUOUS;
        };
        return new Enclosure(new Span(from, to), ends, domain, jet.avoidsZero());
    }
}
