package dev.bracket.core;

import dev.bracket.core.check.Bounds;
import dev.bracket.core.model.Iteration;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Verdict;
import dev.bracket.core.proof.LocalProof;
import dev.bracket.core.proof.RangeProof;
import dev.bracket.core.refine.Refinement;
import dev.bracket.core.root.MarginInterval;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
    /**
     * Restarting reads every sample. So in a history of n entries, the search restarts only after each of the last so
     * many / n.
     */
    private static final int REPLANNED_ENTRIES = 300 * 300;

    /** A method that asks for its samples again this often is in a loop, which no time limit would end. */
    private static final int MOST_ASKS_PER_SAMPLE = 1000;

    private final Goal goal;
    private final boolean root;
    private final Options options;
    private final Samples samples;
    private Step<Verdict> step;

    /** The x that is asked for. A solver's loop moves it on while {@link #step} stays the same. */
    private double nextX;

    /** The proof to attempt once sampling has a verdict; null if there is none, or it has begun. */
    private @Nullable Function<Verdict, Step<Verdict>> proof;

    private @Nullable Bounds bounds;
    private boolean intervalDue;
    private int iterations;
    private boolean anyUnasked;

    public Search(Goal goal, Options options) {
        this(goal, false, options);
    }

    private Search(Goal goal, boolean root, Options options) {
        this.goal = goal;
        this.root = root;
        this.options = options;
        samples = new Samples(options.settingsFor(goal, root));
        for (Sample known : samples.settings().known()) {
            samples.add(known);
        }
        step = restart();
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

    /**
     * This search, going on to prove its answer. Use the one that is returned. It changes nothing for a classic method
     * or for whole numbers.
     *
     * @param bounds gives bounds on f, each time with a whole budget
     */
    public Search proving(Supplier<Bounds> bounds) {
        if (options.method() != Method.AUTO || options.integer()) {
            return this;
        }
        step = step instanceof Step.Ask<Verdict> ask ? ask.movedTo(nextX) : step;
        boolean local = options.find() == Find.LOCAL || options.xmin() == options.xmax();
        if (anyUnasked
                || ((!local || options.margin() > 0)
                        && samples.size() > options.known().size())) {
            // The history may be the trace of a proof, whose points sampling would never ask for.
            Search again = new Search(goal, root, options).proving(bounds);
            if (trace().stream().allMatch(again::acceptIfAsked)) {
                return again;
            }
        }
        if (options.margin() > 0) {
            // The proof comes before the interval, which may have been begun.
            step = method();
        }
        Bounds oriented = goal == Goal.MAX ? bounds.get().negated() : bounds.get();
        this.bounds = oriented;
        if (local || oriented.left() <= 0) {
            proof = sampled -> LocalProof.of(sampled, oriented, root, samples);
        } else {
            step = RangeProof.of(step, oriented, root, options.find() == Find.ALL, samples);
        }
        intervalDue = options.margin() > 0;
        step = advance(step);
        return this;
    }

    private boolean acceptIfAsked(Point entry) {
        boolean asked = !isDone() && entry.x() == nextX();
        if (asked) {
            accept(entry.fx());
        }
        return asked;
    }

    public boolean isDone() {
        return step instanceof Step.Done<Verdict>;
    }

    /** Where to evaluate the function next. Always finite and inside the limits. */
    public double nextX() {
        ask();
        return nextX;
    }

    /** Advances the search with the function's own value at {@link #nextX()}, which may be NaN or infinite. */
    public void accept(double fx) {
        Step.Ask<Verdict> ask = ask();
        double x = nextX;
        double oriented = goal.orient(fx);
        iterations += ask.iteration() ? 1 : 0;
        samples.add(x, oriented);
        Iteration<?> loop = ask.loop();
        nextX = loop != null && samples.budgetLeft() > 0 ? loop.advance(x, oriented) : Iteration.END;
        if (Double.isNaN(nextX)) {
            step = advance(ask.resume().apply(new Sample(x, oriented)));
        }
    }

    /**
     * Accepts evaluations that were made earlier, by this release or another. Under {@code auto} and in refinement, one
     * that the search does not ask for is kept as a known point.
     *
     * @throws HistoryMismatchException if one cannot belong to this search
     */
    public void replay(List<Point> history) {
        int firstReplanned = history.size() - Math.max(2, REPLANNED_ENTRIES / Math.max(1, history.size()));
        Set<Double> seen = new HashSet<>();
        samples.inOrder().forEach(sample -> seen.add(sample.x() + 0.0));
        boolean planned = true;
        int index = 0;
        for (Point entry : history) {
            boolean repeated = !seen.add(entry.x() + 0.0);
            if (!(planned && acceptIfAsked(entry))) {
                requireUsable(entry.x(), index, index == history.size() - 1, repeated);
                samples.add(goal.sample(entry));
                anyUnasked = true;
                planned = index >= firstReplanned;
                step = planned ? restart() : step;
            }
            index++;
        }
    }

    /** The evaluations so far, in order, without the option {@code known}. */
    public List<Point> trace() {
        return goal.points(samples.inOrder().subList(options.known().size(), samples.size()));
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
        if (!(step instanceof Step.Done<Verdict> done)) {
            throw new IllegalStateException("The search has not ended: evaluate nextX() and call accept().");
        }
        return new Report(
                root ? null : goal, options, samples.inOrder(), iterations, done.result(), List.of(), Wording.PLAIN);
    }

    private void requireUsable(double x, int index, boolean last, boolean repeated) {
        boolean classic = step instanceof Step.Ask<Verdict> ask
                ? ask.origin() == Step.Origin.WALK
                : !(options.refine() && report().converged());
        Double wanted = isDone() ? null : nextX();
        if (samples.size() == 0 || (classic && options.method() != Method.AUTO)) {
            throw wanted == null
                    ? HistoryMismatchException.surplus(index)
                    : HistoryMismatchException.wrongX(index, x, wanted);
        }
        if (last && wanted != null && HistoryMismatchException.isCutShort(x, wanted, classic)) {
            throw HistoryMismatchException.wrongX(index, x, wanted);
        }
        if (!options.settings().admits(x)) {
            throw HistoryMismatchException.outside(index, x, wanted);
        }
        if (repeated) {
            throw HistoryMismatchException.repeated(index, x, wanted);
        }
    }

    /** Begins the search anew from all known values. A point that a history has made needless is then never asked for. */
    private Step<Verdict> restart() {
        intervalDue = options.margin() > 0;
        return advance(method());
    }

    private Step<Verdict> method() {
        return new Methods(options, samples).start(root);
    }

    private Step<Verdict> advance(Step<Verdict> from) {
        Step<Verdict> next = toUnknown(from);
        Function<Verdict, Step<Verdict>> then = proof;
        if (then != null && next instanceof Step.Done<Verdict> sampled) {
            proof = null;
            return advance(then.apply(sampled.result()));
        }
        if (intervalDue && next instanceof Step.Done<Verdict> found) {
            intervalDue = false;
            return toUnknown(MarginInterval.of(found.result(), options::marginAt, bounds, samples));
        }
        return next;
    }

    /** Goes on to the first x that is not known, and applies the caps to it. */
    private Step<Verdict> toUnknown(Step<Verdict> from) {
        Step<Verdict> next = from;
        for (long answered = 0; next instanceof Step.Ask<Verdict> ask; answered++) {
            if (answered > (long) MOST_ASKS_PER_SAMPLE * samples.size()) {
                throw new IllegalStateException("The search keeps asking for known points, such as " + ask.x());
            }
            if (!Double.isFinite(ask.x())) {
                return Step.done(Verdict.of(StopReason.UNBOUNDED, null));
            }
            // Downhill bracketing never comes back to its own points.
            boolean unseen = ask.origin() == Step.Origin.GAP
                    || (ask.origin() == Step.Origin.WALK
                            && !anyUnasked
                            && options.known().isEmpty());
            Sample known = unseen ? null : samples.at(ask.x());
            if (known != null) {
                next = ask.resume().apply(known);
            } else if (ask.iteration() && iterations >= options.maxiter()) {
                return capped(ask, StopReason.MAXITER);
            } else {
                nextX = ask.x();
                return samples.budgetLeft() > 0 ? ask : capped(ask, StopReason.MAXFUN);
            }
        }
        return next;
    }

    private Step<Verdict> capped(Step.Ask<Verdict> forbidden, StopReason cap) {
        Verdict soFar = forbidden.soFar().apply(cap);
        if (!options.refine()) {
            return Step.done(soFar.withoutEstimate());
        }
        return Step.done(
                soFar.estimate() == null && soFar.isAnswer() ? Refinement.asItStands(soFar, 0, samples) : soFar);
    }

    private Step.Ask<Verdict> ask() {
        if (step instanceof Step.Ask<Verdict> ask) {
            return ask;
        }
        throw new IllegalStateException("The search has ended: call result().");
    }
}
