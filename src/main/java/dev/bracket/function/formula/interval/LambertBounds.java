package dev.bracket.function.formula.interval;

import dev.bracket.function.special.Lambert;
import dev.bracket.function.special.SpecialFunction;

/** Each branch of Lambert's W goes one way. Its allowance is measured as those of the {@link SpecialBounds} are. */
final class LambertBounds {
    private static final double ERROR = 2e-13;

    private LambertBounds() {}

    static Jet at(Jet x, Jet branch) {
        boolean lower = branch.value().is(-1);
        if (!branch.isConstant() || !(lower || branch.value().is(0))) {
            return x.giving(branch, Interval.WHOLE, Decoration.PARTIAL);
        }
        Interval inside = x.value().meet(new Interval(Lambert.BRANCH_POINT, lower ? 0 : Double.POSITIVE_INFINITY));
        if (inside.lo() > inside.hi()) {
            return Jet.NOWHERE;
        }
        boolean smooth =
                x.value().lo() > Lambert.BRANCH_POINT && (!lower || x.value().hi() < 0);
        return x.through(
                near(inside.lo(), branch).hull(near(inside.hi(), branch)),
                smooth ? Decoration.SMOOTH : Decoration.PARTIAL,
                v -> {
                    Jet w = at(v, branch);
                    return UnaryBounds.exp(w.negated()).over(Jet.ONE.plus(w));
                });
    }

    private static Interval near(double x, Jet branch) {
        double w = SpecialFunction.LAMBERT_W.apply(x, branch.value().lo(), 0);
        return w == 0 ? Interval.ZERO : Interval.near(w, ERROR, 0);
    }
}
