package dev.bracket.core;

import dev.bracket.function.formula.eval.CompiledFormula;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** A formula and a range that are drawn without regard to any answer. It may have poles, jumps, holes and no root at all. */
record RandomProblem(String text, double from, double to, double guess) {
    private static final String[] TERMS = {
        "# * x",
        "x^2 / #",
        "(x - #)^2",
        "x^3 / #",
        "sin(# * x)",
        "cos(x / #)",
        "# / (x - #)",
        "tan(x / #)",
        "exp(x / #)",
        "exp(-x^2 * #)",
        "sqrt(x^2 + #)",
        "abs(x - #)",
        "log(x^2 + #)",
        "atan(# * x)",
        "sqrt(x + #)",
        "log(x + #)",
        "(x < # ? # : 0)",
        "floor(x / #)",
        "(x % #)",
        "sin(# * x) / x",
        "x / (1 - exp(-# * x))",
        "tanh(x - #)",
        "1 / (x^2 + #)"
    };

    static RandomProblem of(SplittableRandom random) {
        StringBuilder text = new StringBuilder(number(random));
        for (int count = random.nextInt(1, 4); count > 0; count--) {
            text.append(random.nextBoolean() ? " + " : " - ").append(TERMS[random.nextInt(TERMS.length)]);
        }
        for (int at = text.indexOf("#"); at >= 0; at = text.indexOf("#")) {
            text.replace(at, at + 1, number(random));
        }
        double from = random.nextInt(-100, 20) / 10.0;
        double to = from + random.nextInt(10, 150) / 10.0;
        return new RandomProblem(text.toString(), from, to, random.nextDouble(from, to));
    }

    private static String number(SplittableRandom random) {
        return String.valueOf(random.nextInt(30, 500) / 100.0);
    }

    RandomProblem with(UnaryOperator<String> change) {
        return new RandomProblem(change.apply(text), from, to, guess);
    }

    DoubleUnaryOperator f() {
        return CompiledFormula.of(text);
    }

    OptionsBuilder inRange() {
        return Options.builder().xmin(from).xmax(to).refine(true);
    }

    /** {@code passes} is the budget of the proof, and 0 for none. */
    Report solve(boolean root, OptionsBuilder options, long passes) {
        DoubleUnaryOperator f = f();
        Search search = root ? Search.forRoot(options.build()) : new Search(Goal.MIN, options.build());
        search = passes > 0 ? search.proving(() -> CompiledFormula.bounds(text, passes)) : search;
        while (!search.isDone()) {
            search.accept(f.applyAsDouble(search.nextX()));
        }
        return search.report();
    }
}
