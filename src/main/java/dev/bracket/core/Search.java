package dev.bracket.core;

import dev.bracket.core.auto.Auto;
import dev.bracket.core.classic.ParabolicWalk;
import dev.bracket.core.classic.ScmutilsWalk;
import dev.bracket.core.range.RangeSearch;
import dev.bracket.core.refine.Refining;
import dev.bracket.core.root.RootSearch;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Verdict;
import java.util.List;

/**
 * One search, as a stepper that never calls the function. It owns the caps and the trace for
 * every method. Deterministic, and not safe for use by several threads.
 *
 * <pre>{@code
 * Search search = new Search(Goal.MIN, Options.defaults());
 * while (!search.isDone()) {
 *     search.accept(f(search.nextX()));
 * }
 * Result result = search.result();
 * }</pre>
 */
public final class Search {
    /** Past this many unasked entries a history is taken in without a new plan for each, which would be slow. */
    private static final int MOST_REPLANS = 300;

    private final Goal goal;
    private final boolean root;
    private final Options options;
    private final Samples samples;
    private final Strategy strategy;
    private Move move;
    private int iterations;

    public Search(Goal goal, Options options) {
        this(goal, false, options);
    }

    private Search(Goal goal, boolean root, Options options) {
        this.goal = goal;
        this.root = root;
        this.options = options;
        samples = new Samples(options.plan());
        strategy = root
                ? new RootSearch(
                        options.plan(), options.rootXtol(), samples, options.refine(), options.find() == Find.ALL)
                : optimising(options, samples);
        move = plan();
    }

    /**
     * A search for a root, whose outcome is its {@link #report()}.
     *
     * @throws InvalidInputException for an option that roots do not use
     */
    public static Search forRoot(Options options) {
        OptionRules.requireUsedByRoots(options);
        return new Search(Goal.MIN, true, options);
    }

    private static Strategy optimising(Options options, Samples samples) {
        Plan plan = options.plan();
        if (options.find() != Find.LOCAL) {
            return new RangeSearch(plan, samples, options.find() == Find.ALL);
        }
        Strategy method = switch (options.method()) {
            case AUTO -> new Auto(plan, samples);
            case PARABOLIC -> new ParabolicWalk(plan, samples);
            case SCMUTILS -> new ScmutilsWalk(plan, samples);
        };
        return options.refine() ? new Refining(method, plan, samples, 0) : method;
    }

    public boolean isDone() {
        return move instanceof Verdict;
    }

    /** Where to evaluate the function next. Always finite and inside the limits. */
    public double nextX() {
        return probe().x();
    }

    /** Advances the search with the function's own value at {@link #nextX()}, which may be NaN or infinite. */
    public void accept(double fx) {
        Move.Probe probe = probe();
        iterations += probe.startsIteration() ? 1 : 0;
        samples.add(new Sample(probe.x(), goal.orient(fx)));
        move = plan();
    }

    /**
     * Accepts evaluations that were made earlier, by this release or another. Under {@code auto} and in refinement, one
     * that the search does not ask for is kept as a known point.
     *
     * @throws HistoryMismatchException if one cannot belong to this search
     */
    public void replay(List<Point> history) {
        int unasked = 0;
        int index = 0;
        for (Point entry : history) {
            boolean last = index == history.size() - 1;
            if (unasked <= MOST_REPLANS && !isDone() && entry.x() == nextX()) {
                accept(entry.fx());
            } else {
                requireUsable(entry.x(), index, last);
                samples.add(goal.sample(entry));
                unasked++;
                move = unasked <= MOST_REPLANS || last ? plan() : move;
            }
            index++;
        }
    }

    /** The evaluations so far, in order. */
    public List<Point> trace() {
        return goal.points(samples.inOrder());
    }

    /** The outcome of a search for an optimum, once {@link #isDone()}. */
    public Result result() {
        if (root) {
            throw new IllegalStateException("This search is for a root: call report().");
        }
        return new Result(report());
    }

    /** The outcome of a search of any kind, once {@link #isDone()}. */
    public Report report() {
        if (!(move instanceof Verdict verdict)) {
            throw new IllegalStateException("The search has not ended: evaluate nextX() and call accept().");
        }
        return new Report(root ? null : goal, options, List.copyOf(samples.inOrder()), iterations, verdict, List.of());
    }

    private void requireUsable(double x, int index, boolean last) {
        Double wanted = isDone() ? null : nextX();
        if (samples.size() == 0 || (strategy.isClassic() && options.method() != Method.AUTO)) {
            throw wanted == null
                    ? HistoryMismatchException.surplus(index)
                    : HistoryMismatchException.wrongX(index, x, wanted);
        }
        if (last && wanted != null && HistoryMismatchException.isCutShort(x, wanted, strategy.isClassic())) {
            throw HistoryMismatchException.wrongX(index, x, wanted);
        }
        if (!options.plan().limits().contains(x) || samples.snap(x) != x) {
            throw HistoryMismatchException.outside(index, x, wanted);
        }
        if (samples.contains(x)) {
            throw HistoryMismatchException.repeated(index, x, wanted);
        }
    }

    private Move plan() {
        Move wanted = strategy.next();
        if (!(wanted instanceof Move.Probe probe)) {
            return wanted;
        }
        if (!Double.isFinite(probe.x())) {
            return Verdict.of(Ending.UNBOUNDED, null);
        }
        if (probe.startsIteration() && iterations >= options.maxiter()) {
            return strategy.cutShort(Ending.MAXITER);
        }
        return samples.size() < options.maxfun() ? probe : strategy.cutShort(Ending.MAXFUN);
    }

    private Move.Probe probe() {
        if (move instanceof Move.Probe probe) {
            return probe;
        }
        throw new IllegalStateException("The search has ended: call result().");
    }
}
