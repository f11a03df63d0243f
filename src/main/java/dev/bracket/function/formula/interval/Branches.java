package dev.bracket.function.formula.interval;

import dev.bracket.function.formula.BinaryOp;
import dev.bracket.function.formula.UnaryOp;
import dev.bracket.function.special.SpecialFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Bounds a formula across a pole or a jump case by case. The values of such an operation lie in a few separate intervals, whose
 * hull says nothing. Each pass over the formula takes one of them at each such operation, until every combination has had its turn.
 */
final class Branches {
    /** A function is read this far from its pole. It only grows from there on. */
    private static final double BESIDE_POLE = 0x1p-24;

    /** The branch to take at each operation that has several, in the order met, and how many it has. */
    private final List<Integer> taken = new ArrayList<>();

    private final List<Integer> counts = new ArrayList<>();

    /** Which of so many branches this pass takes. */
    int choose(int count) {
        counts.add(count);
        if (taken.size() < counts.size()) {
            taken.add(0);
        }
        return taken.get(counts.size() - 1);
    }

    /** Moves on to the next combination after a pass; false if there is none. */
    boolean advance() {
        int last = counts.size() - 1;
        while (last >= 0 && taken.get(last) + 1 == counts.get(last)) {
            last--;
        }
        taken.subList(last + 1, taken.size()).clear();
        counts.clear();
        if (last >= 0) {
            taken.set(last, taken.get(last) + 1);
        }
        return last >= 0;
    }

    Jet of(UnaryOp op, Jet operand, Jet result) {
        return oneOf(
                result,
                op == UnaryOp.TAN
                        ? besidePole(operand, v -> UnaryBounds.apply(op, v))
                        : op != UnaryOp.FROUND && UnaryBounds.STEPS.contains(op) ? wholeNumbers(result) : List.of());
    }

    Jet of(BinaryOp op, Jet a, Jet b, Jet result) {
        return oneOf(
                result,
                switch (op) {
                    case DIVIDE -> bySign(b).stream().map(a.value()::over).toList();
                    case POWER, POW ->
                        bySign(a).stream()
                                .map(base ->
                                        BinaryBounds.power(a.within(base), b).value())
                                .toList();
                    case REMAINDER ->
                        wholeNumbers(UnaryBounds.apply(UnaryOp.TRUNC, a.over(b))).stream()
                                .map(times -> a.value().minus(b.value().times(times)))
                                .toList();
                    case ATAN2 ->
                        b.value().hi() < 0 ? List.of(new Interval(-4, -1.5), new Interval(1.5, 4)) : List.of();
                    default -> op.compares() ? wholeNumbers(result) : List.of();
                });
    }

    Jet of(SpecialFunction function, Jet operand, Jet result) {
        double pole = Math.rint(operand.value().lo());
        boolean atPole = (function == SpecialFunction.GAMMA
                        || function == SpecialFunction.LGAMMA
                        || function == SpecialFunction.DIGAMMA)
                && pole <= 0
                && pole > -100
                && operand.value().holds(pole);
        return oneOf(result, atPole ? besidePole(operand, v -> SpecialBounds.apply(function, v, v, v)) : List.of());
    }

    private Jet oneOf(Jet result, List<Interval> parts) {
        boolean broken = result.decoration() == Decoration.PARTIAL || result.decoration() == Decoration.DEFINED;
        return broken && parts.size() > 1 ? result.within(parts.get(choose(parts.size()))) : result;
    }

    private static List<Interval> bySign(Jet jet) {
        Interval range = jet.value();
        return range.lo() < 0 && range.hi() > 0
                ? List.of(new Interval(range.lo(), 0), new Interval(0, range.hi()))
                : List.of();
    }

    /** For a function whose values are whole numbers; none if there are more than the three of a sign. */
    private static List<Interval> wholeNumbers(Jet steps) {
        Interval range = steps.value();
        return range.hi() - range.lo() <= 2 && range.abs().hi() < 0x1p52
                ? DoubleStream.iterate(Math.ceil(range.lo()), k -> k <= range.hi(), k -> k + 1)
                        .mapToObj(Interval::of)
                        .toList()
                : List.of();
    }

    private static List<Interval> besidePole(Jet operand, UnaryOperator<Jet> function) {
        Interval x = operand.value();
        if (!(x.hi() - x.lo() < BESIDE_POLE && Math.ulp(x.lo()) < BESIDE_POLE)) {
            return List.of();
        }
        return DoubleStream.of(x.lo() - BESIDE_POLE, x.hi() + BESIDE_POLE)
                .mapToObj(end -> function.apply(Jet.of(end)).value())
                .map(value -> value.hull(Interval.of(value.lo() * Double.POSITIVE_INFINITY))
                        .hull(Interval.of(value.hi() * Double.POSITIVE_INFINITY)))
                .toList();
    }
}
