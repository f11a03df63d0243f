package dev.bracket.interval;

import dev.bracket.core.proof.Bounds;
import dev.bracket.core.proof.Enclosure;
import dev.bracket.formula.Binding;
import dev.bracket.formula.ProofBudget;
import dev.bracket.interval.Expansion.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bounds on one problem's formula, within a budget of work. */
final class FormulaBounds implements Bounds {
    /** Four terms prove little more than three, but in fewer bounds. */
    private static final int TERMS = 4;

    /** Each order of a hole uses up a term. */
    private static final int TERMS_AT_HOLE = 6;

    private static final Enclosure UNKNOWN = enclosure(new Interval[] {Interval.WHOLE}, Decoration.PARTIAL);

    private final Expansion expansion;
    private final ProofBudget budget;

    FormulaBounds(Binding binding, ProofBudget budget) {
        this.expansion = new Expansion(binding, budget::tick);
        this.budget = budget;
    }

    @Override
    public long left() {
        return budget.passesLeft();
    }

    @Override
    public Enclosure over(double from, double to, int order) {
        Value result = pass(1, Value.of(Jet.variable(new Interval(from, to), order + 1)));
        return result == null
                ? UNKNOWN
                : enclosure(meaningful(result.over(), order + 1), result.over().decoration());
    }

    @Override
    public Enclosure about(double from, double to, double centre, boolean hole) {
        int terms = hole ? TERMS_AT_HOLE : TERMS;
        Interval x = new Interval(from, to);
        Value result = pass(
                hole ? 2 * TERMS : TERMS, new Value(Jet.variable(x, terms), Jet.variable(Interval.of(centre), terms)));
        if (result == null) {
            return UNKNOWN;
        }
        Interval[] over = meaningful(result.over(), terms);
        Interval[] at = meaningful(result.centre(), terms);
        if (!result.isSingle()) {
            tighten(over, at, x.minus(Interval.of(centre)));
        }
        return enclosure(over, result.over().decoration());
    }

    private @Nullable Value pass(int weight, Value x) {
        try {
            return budget.spend(weight) ? expansion.at(x) : null;
        } catch (ProofBudget.Spent outOfTime) {
            return null;
        }
    }

    private static Interval[] meaningful(Jet jet, int asked) {
        int byDecoration = jet.decoration() == Decoration.SMOOTH ? asked : jet.decoration() == Decoration.CORNERED ? 2 : 1;
        Interval[] coefficients = new Interval[Math.min(byDecoration, Math.min(asked, jet.terms()))];
        Arrays.setAll(coefficients, jet::get);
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
    }

    private static Enclosure enclosure(Interval[] coefficients, Decoration decoration) {
        double[] ends = new double[2 * coefficients.length];
        for (int k = 0; k < coefficients.length; k++) {
            ends[2 * k] = coefficients[k].lo();
            ends[2 * k + 1] = coefficients[k].hi();
        }
        Enclosure.Domain domain = switch (decoration) {
            case NOWHERE -> Enclosure.Domain.NOWHERE;
            case PARTIAL -> Enclosure.Domain.PARTIAL;
            case DEFINED -> Enclosure.Domain.DEFINED;
            default -> Enclosure.Domain.CONTINUOUS;
        };
        return new Enclosure(ends, domain);
    }
}
