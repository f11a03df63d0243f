package dev.bracket.core;

import dev.bracket.core.classic.BracketStep;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Vertex;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The bracketing operations over a Java function. An exception thrown by the function passes through; unusable
 * arguments raise {@link InvalidInputException}.
 *
 * <pre>{@code
 * Result result = Brackets.min(x -> (x - 3) * (x - 3), Options.defaults());
 * Triple bracket = result.bracket().orElseThrow();
 * }</pre>
 */
public final class Brackets {

    private Brackets() {}

    /** Brackets a minimum. Check {@link Result#status()}: a search that finds none still returns. */
    public static Result min(DoubleUnaryOperator f, Options options) {
        return run(f, new Search(Goal.MIN, options)).result();
    }

    /** Brackets a maximum. */
    public static Result max(DoubleUnaryOperator f, Options options) {
        return run(f, new Search(Goal.MAX, options)).result();
    }

    /** Brackets a root. Check {@link Report#converged()}: a search that finds none still returns. */
    public static Report root(DoubleUnaryOperator f, Options options) {
        return run(f, Search.forRoot(options)).report();
    }

    /** {@link #min} with method {@code scmutils} and the default caps. */
    public static Result minScmutils(DoubleUnaryOperator f, double start, double step) {
        return min(f, scmutils(start, step));
    }

    /** {@link #max} with method {@code scmutils} and the default caps. */
    public static Result maxScmutils(DoubleUnaryOperator f, double start, double step) {
        return max(f, scmutils(start, step));
    }

    /** Evaluates a, then b, and gives both points: the lower value first, b first on a tie, NaN last. */
    public static List<Point> ascendingBy(DoubleUnaryOperator f, double a, double b) {
        OptionRules.requireFinite("a", a);
        OptionRules.requireFinite("b", b);
        Point first = new Point(a, f.applyAsDouble(a));
        Point second = new Point(b, f.applyAsDouble(b));
        return Goal.MIN.sample(first).isLowerThan(Goal.MIN.sample(second))
                ? List.of(first, second)
                : List.of(second, first);
    }

    /** The numerator and denominator of the step from b to the vertex of the parabola through three points. */
    public static Parabola parabolicPieces(Point a, Point b, Point c) {
        requireThreePoints(a, b, c);
        Vertex vertex = Vertex.through(Goal.MIN.sample(a), Goal.MIN.sample(b), Goal.MIN.sample(c));
        return new Parabola(vertex.p(), vertex.q());
    }

    /** That vertex. For collinear points a very large finite jump downhill; for level ones, b's x. */
    public static double parabolicStep(Point a, Point b, Point c) {
        requireThreePoints(a, b, c);
        return Vertex.of(Goal.MIN.sample(a), Goal.MIN.sample(b), Goal.MIN.sample(c));
    }

    /** One iteration of method {@code parabolic}: the triple after {@code downhill}, in one or two evaluations. */
    public static Triple bracketStep(DoubleUnaryOperator f, Triple downhill, double growLimit) {
        requireDownhill(downhill.a(), downhill.b(), downhill.c());
        OptionRules.requireGrowLimit(growLimit);
        BracketStep step = new BracketStep(Goal.MIN.samples(downhill), growLimit);
        boolean complete = false;
        while (!complete) {
            double x = step.nextX();
            if (!Double.isFinite(x)) {
                throw new InvalidInputException("The step past c leaves the range of a double. Rescale x.");
            }
            complete = step.accept(new Sample(x, f.applyAsDouble(x)));
        }
        return Goal.MIN.triple(step.triple());
    }

    private static Search run(DoubleUnaryOperator f, Search search) {
        while (!search.isDone()) {
            search.accept(f.applyAsDouble(search.nextX()));
        }
        return search;
    }

    private static Options scmutils(double start, double step) {
        return Options.builder().method(Method.SCMUTILS).start(start).step(step).build();
    }

    private static void requireThreePoints(Point a, Point b, Point c) {
        requireFinite("a", a);
        requireFinite("b", b);
        requireFinite("c", c);
        if (a.x() == b.x() || b.x() == c.x() || a.x() == c.x()) {
            throw new InvalidInputException(
                    "Two of a, b and c have the same x. A parabola needs three different ones.");
        }
    }

    private static void requireFinite(String name, Point point) {
        OptionRules.requireFinite(name + ".x", point.x());
        OptionRules.requireFinite(name + ".fx", point.fx());
    }

    private static void requireDownhill(Point a, Point b, Point c) {
        requireThreePoints(a, b, c);
        if (!Abscissas.isBetween(b.x(), a.x(), c.x())) {
            throw new InvalidInputException("b.x is not between a.x and c.x. Give the points in the order of travel.");
        }
        if (b.fx() > a.fx() || c.fx() > b.fx()) {
            throw new InvalidInputException("a, b and c do not go downhill. Give points with a.fx >= b.fx >= c.fx;"
                    + " if b is the lowest, they are a bracket already.");
        }
    }
}
