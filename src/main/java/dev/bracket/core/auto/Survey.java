package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.diagnosis.Dips;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Limits;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Scales;
import dev.bracket.core.strategy.Starts;
import dev.bracket.core.strategy.Step;
import dev.bracket.core.strategy.Triplet;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Verdict;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The local search where the parabolic walk cannot go on. It evaluates its seeds, explores until f shows any feature,
 * descends from the best point, and looks once more before it settles for a limit or for no optimum.
 */
public final class Survey {
    /** Between two limits with nothing to follow, the range is filled evenly up to so many evaluations. */
    private static final int MOST_EXPLORING = 56;

    /** A {@code boundary} should cost no more than this, though a third of the range is never skipped. */
    private static final int BOUNDARY_BUDGET = 20;

    private static final int KEPT_FOR_RIVALS = 4;

    /** After a scan, its other dips get this many evaluations more than it had. */
    private static final int EXTRA_FOR_RIVALS = 12;

    private final Samples samples;
    private final Plan plan;
    private final int known;

    private Survey(Samples samples, int known) {
        this.samples = samples;
        this.plan = samples.plan();
        this.known = known;
    }

    /** {@code known} samples came from elsewhere, and count against none of its budgets. */
    public static Step<Verdict> of(Samples samples, int known) {
        Survey survey = new Survey(samples, known);
        Grid seeds = Grid.seeds(samples.plan());
        return Step.lookWhile(() -> seeds.nextUnknown(samples), survey::explore);
    }

    /** The ending where no value is finite, or all that are finite are the same. */
    public static Verdict featureless(Samples samples) {
        for (Sample sample : samples.all()) {
            if (samples.best() == null || sample.fx() == Double.NEGATIVE_INFINITY) {
                return Verdict.of(Ending.NON_FINITE, sample);
            }
        }
        return Verdict.of(Ending.FLAT, null);
    }

    private Step<Verdict> explore() {
        return samples.isFeatureless() ? explore(Grid.exploring(plan.starts(), plan.limits())) : follow();
    }

    private Step<Verdict> explore(Grid grid) {
        if (!samples.isFeatureless()) {
            return follow();
        }
        OptionalDouble x = grid.nextUnknown(samples);
        if (x.isEmpty() && plan.limits().isTwoSided() && spent() < MOST_EXPLORING) {
            int forward = plan.starts().direction();
            x = samples.vacancy(samples.widestGap(samples.outermost(-forward), samples.outermost(forward))
                    .partWay(0.5));
        }
        return Step.iterateOrElse(x, () -> explore(grid), () -> Step.done(featureless(samples)));
    }

    private Step<Verdict> follow() {
        // At least half of what a scan has left of maxfun is kept for the winner.
        int budget = Math.min(plan.scan() + EXTRA_FOR_RIVALS, samples.left() / 2);
        Step<Boolean> rivals = plan.scan() > 0 ? followRivals(budget).ifCapped(this::bracketSoFar) : Step.done(true);
        return rivals.then(followed -> descend());
    }

    private Step<Verdict> descend() {
        Descent descent = new Descent(ridge(-1), ridge(1), known + plan.scan(), this::lookBack, samples);
        return descent.run().then(verdict -> {
            if (samples.isFeatureless()) {
                return explore();
            }
            if (verdict.ending() == Ending.BOUNDARY) {
                return plan.limits().isTwoSided() && plan.scan() == 0 ? lookInside(verdict) : Step.done(verdict);
            }
            return verdict.bracket() == null ? lookBack(() -> Step.done(verdict)) : Step.done(verdict);
        });
    }

    /** Where the basin of the caller's starts ends on that side. Known points in another must not draw the search away. */
    private double ridge(int direction) {
        double none = direction * Double.POSITIVE_INFINITY;
        Sample first = samples.at(plan.starts().first());
        Sample second = samples.at(plan.starts().second());
        if (plan.known().isEmpty()
                || plan.starts().given().isEmpty()
                || plan.scan() > 0
                || first == null
                || second == null) {
            return none;
        }
        Sample start = second.isLowerThan(first) && plan.starts().given().size() == 2 ? second : first;
        Sample foot = start.isFinite() ? start : requireNonNull(samples.best());
        for (Sample lower = samples.lowerNeighbour(foot);
                lower != null && lower.fx() < foot.fx();
                lower = samples.lowerNeighbour(foot)) {
            foot = lower;
        }
        Sample top = foot;
        for (Sample next = samples.next(top, direction); next != null; next = samples.next(top, direction)) {
            if (next.fx() < foot.fx()) {
                return top.x();
            }
            top = next;
        }
        return none;
    }

    /** A limit is the answer only once the other limit, and the ground between them, show nothing lower. */
    private Step<Verdict> lookInside(Verdict boundary) {
        Sample limit = requireNonNull(boundary.place());
        double lowest = requireNonNull(samples.best()).fx();
        BooleanSupplier stands = () -> requireNonNull(samples.best()).fx() >= lowest - Scales.level(lowest, 0);
        return Step.lookWhile(
                        () -> stands.getAsBoolean() ? unseen(limit) : OptionalDouble.empty(),
                        () -> followRivals(stands.getAsBoolean() ? Math.max(2, BOUNDARY_BUDGET - spent()) : 0))
                .ifCapped(cap -> boundary)
                .then(followed -> stands.getAsBoolean() ? Step.done(boundary) : descend());
    }

    private OptionalDouble unseen(Sample limit) {
        Limits limits = plan.limits();
        int inward = limit.x() == limits.min() ? 1 : -1;
        if (!samples.contains(limits.end(inward))) {
            return samples.vacancy(limits.end(inward));
        }
        Gap widest = samples.widestGap(limit, samples.outermost(inward));
        double parts = spent() < BOUNDARY_BUDGET - KEPT_FOR_RIVALS ? 8 : 3;
        return widest.width() <= limits.max() / parts - limits.min() / parts
                ? OptionalDouble.empty()
                : samples.vacancy(widest.partWay(Line.OFF_CENTRE));
    }

    private Step<Boolean> followRivals(int budget) {
        return Step.lookWhile(new RivalDips(samples, budget)::next, () -> Step.done(true));
    }

    private Verdict bracketSoFar(Ending cap) {
        Valley valley = Valley.around(requireNonNull(samples.best()), 0, samples);
        return valley.isEnclosed() ? Verdict.judging(valley.enclosure()) : Verdict.capped(cap);
    }

    /** The last resort when the way downhill never ends: a dip between the starts, which the walk left behind. */
    private Step<Verdict> lookBack(Supplier<Step<Verdict>> otherwise) {
        Starts starts = plan.starts();
        boolean anywhere = plan.scan() > 0 && plan.limits().isTwoSided();
        Optional<Valley> dip = Dips.among(samples.all(), 0).stream()
                .map(Triplet::b)
                .filter(foot -> anywhere
                        || Math.signum(foot.x() - starts.first()) * Math.signum(foot.x() - starts.second()) <= 0)
                .map(foot -> Valley.around(foot, 0, samples))
                .filter(Valley::isEnclosed)
                .min(Comparator.comparingDouble(valley -> valley.bottom().fx()));
        return dip.isPresent()
                ? Step.done(Verdict.judging(dip.get().enclosure()))
                : Step.iterateOrElse(Grid.between(starts).nextUnknown(samples), () -> lookBack(otherwise), otherwise);
    }

    private int spent() {
        return samples.size() - known;
    }
}
