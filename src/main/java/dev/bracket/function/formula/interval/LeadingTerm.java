package dev.bracket.function.formula.interval;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.UnaryOp;
import org.jspecify.annotations.Nullable;

/**
 * A function as coefficient × tᵖᵒʷᵉʳ, where t is the distance from one end of a stretch and runs from 0 to {@code width}.
 * Where parts of a formula vanish or blow up at that end, as in x log x, their powers say which wins.
 */
record LeadingTerm(Interval coefficient, double power, double width) {
    /** A logarithm grows more slowly than any power, such as this one. */
    private static final double LOG_POWER = 1.0 / 8;

    /** tᵖ log t is nowhere below −1 / (e p). */
    private static final double LOWEST_DAMPED_LOG = -3;

    /** Powers are kept to multiples of this, so that their sums are exact. */
    private static final double GRAIN = 0x1p-20;

    /** For a function that is known only by its bounds. {@code offset} is x minus that end. */
    static LeadingTerm of(Jet over, Jet atEnd, Interval offset) {
        Jet rest = over;
        int power = 0;
        for (Jet end = atEnd; rest.decoration() == Decoration.SMOOTH && end.vanishes(); end = end.deflated()) {
            rest = rest.deflated();
            power++;
        }
        boolean flips = offset.lo() < 0 && power % 2 == 1;
        return new LeadingTerm(
                flips ? rest.value().negated() : rest.value(),
                power,
                offset.abs().hi());
    }

    /** Null where there is no rule. */
    @Nullable
    LeadingTerm through(UnaryOp op) {
        return switch (op) {
            case NEGATE -> scaled(Interval.ONE.negated());
            case ABS -> new LeadingTerm(coefficient.abs(), power, width);
            case SQRT -> raisedTo(0.5);
            case LOG -> log();
            case LOG2 -> log().scaled(Interval.ONE.over(UnaryBounds.LN2.value()));
            case LOG10 -> log().scaled(Interval.ONE.over(UnaryBounds.LN10.value()));
            default -> null;
        };
    }

    /** Null where there is no rule. */
    @Nullable
    LeadingTerm with(BinaryOp op, LeadingTerm other) {
        return switch (op) {
            case ADD -> plus(other);
            case SUBTRACT -> plus(other.scaled(Interval.ONE.negated()));
            case MULTIPLY -> times(other);
            case DIVIDE -> new LeadingTerm(coefficient.over(other.coefficient), power - other.power, width);
            case POWER, POW ->
                other.power == 0 && other.coefficient.is(other.coefficient.lo())
                        ? raisedTo(other.coefficient.lo())
                        : exp(other.times(log()));
            default -> null;
        };
    }

    /** Whether the function is negative all the way to the end, so that it has no logarithm there. */
    boolean isOutsideDomainOf(UnaryOp op) {
        return coefficient.hi() < 0 && (op == UnaryOp.LOG || op == UnaryOp.LOG2 || op == UnaryOp.LOG10);
    }

    Interval range() {
        return coefficient.times(distanceTo(power));
    }

    private LeadingTerm scaled(Interval factor) {
        return new LeadingTerm(coefficient.times(factor), power, width);
    }

    private LeadingTerm times(LeadingTerm other) {
        return new LeadingTerm(coefficient.times(other.coefficient), power + other.power, width);
    }

    private LeadingTerm plus(LeadingTerm other) {
        return power > other.power
                ? other.plus(this)
                : new LeadingTerm(
                        coefficient.plus(other.coefficient.times(distanceTo(other.power - power))), power, width);
    }

    private @Nullable LeadingTerm raisedTo(double exponent) {
        boolean exact = exponent % GRAIN == 0
                && Math.abs(exponent) <= 64
                && Math.abs(power) <= 64
                && power * exponent % GRAIN == 0;
        Jet raised = BinaryBounds.power(Jet.constant(coefficient), Jet.of(exponent));
        return exact && raised.decoration() != Decoration.NOWHERE
                ? new LeadingTerm(raised.value(), power * exponent, width)
                : null;
    }

    private LeadingTerm log() {
        if (!(coefficient.lo() > 0)) {
            return new LeadingTerm(Interval.WHOLE, 0, width);
        }
        Interval damping = distanceTo(LOG_POWER);
        Interval dampedLog = damping.times(
                        UnaryBounds.log(Jet.of(Math.max(1, width))).value())
                .hull(Interval.of(LOWEST_DAMPED_LOG));
        Interval ofCoefficient = UnaryBounds.log(Jet.constant(coefficient)).value();
        return power == 0
                ? new LeadingTerm(ofCoefficient, 0, width)
                : new LeadingTerm(ofCoefficient.times(damping).plus(dampedLog.times(power)), -LOG_POWER, width);
    }

    private @Nullable LeadingTerm exp(LeadingTerm exponent) {
        return coefficient.lo() > 0 && exponent.power >= 0
                ? new LeadingTerm(
                        UnaryBounds.exp(Jet.constant(exponent.range())).value(), 0, width)
                : null;
    }

    /** The range of t to that power. */
    private Interval distanceTo(double exponent) {
        Interval atWidth = BinaryBounds.power(Jet.of(width), Jet.of(exponent)).value();
        return exponent == 0
                ? atWidth
                : atWidth.hull(exponent > 0 ? Interval.ZERO : Interval.of(Double.POSITIVE_INFINITY));
    }
}
