package dev.bracket.core.proof;

import dev.bracket.core.proof.Enclosure.Domain;
import dev.bracket.core.strategy.Bisection;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Proof;
import dev.bracket.core.strategy.Scales;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Asks the bounds, as cheaply as will do, with f oriented so that lower is better. Also says where to split a stretch. */
final class Oracle {
    /** A stretch of so many doubles is not split. */
    private static final double FEW = 8;

    /** Nor is one this narrow beside zero, where the doubles go on long after arithmetic has under- or overflowed. */
    private static final double NARROWEST = 1e-290;

    /** A bound that is so many times wider than those at single points is still worth splitting. */
    private static final double WIDER = 64;

    /** Powers of ten are exact up to this one. */
    private static final int MOST_DECIMALS = 22;

    private final Bounds bounds;
    private final boolean negated;
    private final double unit;

    Oracle(Bounds bounds, boolean negated, Scales scales) {
        this.bounds = bounds;
        this.negated = negated;
        this.unit = Math.min(1, scales.length(1));
    }

    long left() {
        return bounds.left();
    }

    /** What a search through the range leaves of the budget, for pinning down what it has found. */
    long reserve() {
        return bounds.left() / 3;
    }

    Enclosure at(double x, int order) {
        Enclosure plain = bounds.over(x, x, order);
        return oriented(plain.domain() == Domain.PARTIAL ? bounds.about(x, x, x, true) : plain);
    }

    /** The sign of f or its slope at x, or 0 if that cannot be told. */
    int sign(double x, int order) {
        Enclosure here = at(x, order);
        return here.isContinuous() ? here.sign(order) : 0;
    }

    /** Plain bounds if they are {@code enough}, and else the tightest. A hole is looked for at the roundest number. */
    Enclosure over(double from, double to, int order, Predicate<Enclosure> enough) {
        Enclosure plain = oriented(bounds.over(from, to, order));
        if (plain.domain() == Domain.NOWHERE || plain.domain() == Domain.DEFINED || enough.test(plain)) {
            return plain;
        }
        boolean hole = !plain.isContinuous();
        Enclosure tight = oriented(bounds.about(from, to, hole ? roundest(from, to) : Line.midpoint(from, to), hole));
        return tight.isContinuous() ? tight : plain;
    }

    boolean isContinuous(double from, double to) {
        Enclosure whole = over(from, to, 0, Enclosure::isContinuous);
        if (whole.isContinuous() || whole.domain() == Domain.NOWHERE || isTiny(from, to) || left() <= 0) {
            return whole.isContinuous();
        }
        double middle = split(from, to, false);
        return at(middle, 0).isContinuous() && isContinuous(from, middle) && isContinuous(middle, to);
    }

    boolean mayFallForEver(Proof.Stretch open) {
        return open.reason() == Proof.Obstacle.BREAK
                && Double.isInfinite(
                        over(open.from(), open.to(), 0, any -> true).lo(0));
    }

    static boolean isTiny(double from, double to) {
        return to - from <= Math.max(NARROWEST, FEW * Math.ulp(Math.max(Math.abs(from), Math.abs(to))));
    }

    /** At zero; by exponent across decades; at a round number, where breaks often are; or a little off centre. */
    double split(double from, double to, boolean continuous) {
        if (from < 0 && to > 0) {
            return 0;
        }
        double inner = Math.min(Math.abs(from), Math.abs(to));
        double outer = Math.max(Math.abs(from), Math.abs(to));
        if (spansDecades(from, to) && (inner > 0 || Bisection.dwarfs(Math.max(outer / unit, unit / outer), 1))) {
            double towardsZero =
                    outer > unit ? Line.geometricMean(unit, outer) : Math.max(outer * (outer / unit), NARROWEST / 2);
            return Math.copySign(inner > 0 ? Line.geometricMean(inner, outer) : towardsZero, from + to);
        }
        double round = continuous ? from : roundest(Line.partWay(from, to, 1.0 / 8), Line.partWay(from, to, 7.0 / 8));
        return Line.isBetween(round, from, to) ? round : Line.partWay(from, to, Line.OFF_CENTRE);
    }

    /** Why splitting a stretch further would not help, as its single points have bounds no better than its own; or null. */
    Proof.@Nullable Obstacle obstacle(double from, double to, Enclosure whole, int order) {
        if (isTiny(from, to)) {
            return whole.isContinuous() ? Proof.Obstacle.ROUNDING : Proof.Obstacle.BREAK;
        }
        double widest = 0;
        for (double x : new double[] {Line.partWay(from, to, Line.GOLDEN_CUT), from, to}) {
            Enclosure here = at(x, order);
            boolean lost =
                    here.domain() == Domain.PARTIAL || (here.sign(order) == 0 && here.domain() != Domain.NOWHERE);
            if (!lost) {
                return null;
            }
            widest = Math.max(widest, here.isContinuous() ? here.width(order) : Double.POSITIVE_INFINITY);
        }
        if (Double.isInfinite(widest)) {
            return (from <= 0 && to >= 0) || Math.abs(Math.getExponent(from) - Math.getExponent(to)) > WIDER
                    ? null
                    : Proof.Obstacle.OVERFLOW;
        }
        return whole.width(order) <= WIDER * widest ? Proof.Obstacle.ROUNDING : null;
    }

    private static boolean spansDecades(double from, double to) {
        return Bisection.dwarfs(Math.max(Math.abs(from), Math.abs(to)), Math.min(Math.abs(from), Math.abs(to)));
    }

    /** The number with the fewest digits. */
    private static double roundest(double from, double to) {
        double middle = Line.midpoint(from, to);
        if (from <= 0 && to >= 0) {
            return 0;
        }
        int first = (int) Math.max(-MOST_DECIMALS, -Math.ceil(Math.log10(Math.abs(middle))));
        for (int decimals = first; decimals <= MOST_DECIMALS; decimals++) {
            double power = Math.pow(10, Math.abs(decimals));
            double round = decimals < 0 ? Math.rint(middle / power) * power : Math.rint(middle * power) / power;
            if (from <= round && round <= to) {
                return round;
            }
        }
        return Math.max(from, Math.min(middle, to));
    }

    private Enclosure oriented(Enclosure enclosure) {
        return negated ? enclosure.negated() : enclosure;
    }
}
