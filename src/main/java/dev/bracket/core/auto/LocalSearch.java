package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.check.Span;
import dev.bracket.core.diagnosis.SampledMinima;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Starts;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Valley;
import dev.bracket.core.model.Verdict;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The local search where the parabolic walk cannot go on. It evaluates its seeds, explores until f shows any feature,
 * descends from the best point, and looks once more before it settles for a limit or for no optimum.
 */
public final class LocalSearch {
    /** Between two limits with nothing to follow, the range is filled evenly up to so many evaluations. */
    private static final int MOST_EXPLORING = 56;

    /** A {@code boundary} should cost no more than this, though a third of the range is never skipped. */
    private static final int BOUNDARY_BUDGET = 20;

    private static final int KEPT_FOR_RIVALS = 4;

    /** Zero is approached by these factors in turn, so that a minimum on any scale before it is not stepped over. */
    private static final double[] TOWARDS_ZERO = {0x1p-3, 0x1p-5, 0x1p-16};

    /** After a scan, its other dips get this many evaluations more than it had. */
    private static final int EXTRA_FOR_RIVALS = 12;

    private final Samples samples;
    private final SearchSettings plan;
    private final int known;

    private LocalSearch(Samples samples, int known) {
        this.samples = samples;
        this.plan = samples.plan();
        this.known = known;
    }

    /** {@code known} samples came from elsewhere, and count against none of its budgets. */
    public static Step<Verdict> of(Samples samples, int known) {
        LocalSearch survey = new LocalSearch(samples, known);
        SeedPoints seeds = SeedPoints.seeds(samples.plan());
        return Step.lookWhile(
                () -> seeds.nextUnknown(samples),
                () -> samples.plan().starts().guessed() ? survey.towardsZero(0, survey::explore) : survey.explore());
    }

    /** A search that has failed at or past zero may have stepped over a minimum on the side of its starts. */
    public static Step<Verdict> orOnOwnSide(Verdict found, Samples samples, Function<Verdict, Step<Verdict>> refine) {
        Sample place = found.location();
        double side = samples.plan().starts().side();
        if (found.isAnswer() || place == null || side * place.x() > 0) {
            return Step.done(found);
        }
        LocalSearch survey = new LocalSearch(samples, samples.size());
        return survey.towardsZero(
                        0,
                        () -> survey.lowestDip(foot -> side * foot.x() > 0)
                                .filter(dip -> side * dip.span().from() > 0
                                        && side * dip.span().to() > 0)
                                .map(refine)
                                .orElse(Step.done(found)))
                .ifCapped(cap -> found);
    }

    /** For as long as f falls that way. */
    private Step<Verdict> towardsZero(int probes, Supplier<Step<Verdict>> after) {
        int side = (int) plan.starts().side();
        Sample inner = side == 0 ? null : samples.get(samples.beside(0, side));
        Sample outer = inner == null ? null : samples.next(inner, side);
        boolean falls = inner != null && outer != null && inner.fx() < outer.fx() && probes < TOWARDS_ZERO.length;
        return Step.iterateOrElse(
                falls ? samples.vacancy(requireNonNull(inner).x() * TOWARDS_ZERO[probes]) : OptionalDouble.empty(),
                () -> towardsZero(probes + 1, after),
                after);
    }

    private Optional<Verdict> lowestDip(Predicate<Sample> wanted) {
        return SampledMinima.among(samples.all(), 0).stream()
                .map(SampleTriple::b)
                .filter(wanted)
                .map(foot -> Valley.around(foot, 0, samples))
                .filter(Valley::isEnclosed)
                .min(Comparator.comparingDouble(valley -> valley.bottom().fx()))
                .map(valley -> Verdict.judging(valley.enclosure()));
    }

    /** The ending where no value is finite, or all that are finite are the same. */
    public static Verdict featureless(Samples samples) {
        for (Sample sample : samples.all()) {
            if (samples.best() == null || sample.fx() == Double.NEGATIVE_INFINITY) {
                return Verdict.of(StopReason.NON_FINITE, sample);
            }
        }
        return Verdict.of(StopReason.FLAT, null);
    }

    private Step<Verdict> explore() {
        return samples.isFeatureless() ? explore(SeedPoints.exploring(plan.starts(), plan.limits())) : follow();
    }

    private Step<Verdict> explore(SeedPoints grid) {
        if (!samples.isFeatureless()) {
            return follow();
        }
        OptionalDouble x = grid.nextUnknown(samples);
        if (x.isEmpty() && plan.limits().isTwoSided() && spent() < MOST_EXPLORING) {
            x = samples.vacancy(SamplePair.widestIn(samples.all()).partWay(0.5));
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
            if (verdict.ending() == StopReason.BOUNDARY) {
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
        SamplePair widest = SamplePair.widestIn(samples.within(limit.x(), limits.end(inward)));
        double parts = spent() < BOUNDARY_BUDGET - KEPT_FOR_RIVALS ? 8 : 3;
        return widest.width() <= limits.max() / parts - limits.min() / parts
                ? OptionalDouble.empty()
                : samples.vacancy(widest.partWay(Abscissas.OFF_CENTRE));
    }

    private Step<Boolean> followRivals(int budget) {
        return Step.lookWhile(new CompetingMinima(samples, budget)::next, () -> Step.done(true));
    }

    private Verdict bracketSoFar(StopReason cap) {
        Valley valley = Valley.around(requireNonNull(samples.best()), 0, samples);
        return valley.isEnclosed() ? Verdict.judging(valley.enclosure()) : Verdict.capped(cap);
    }

    /** The last resort when the way downhill never ends: a dip between the starts, which the walk left behind. */
    private Step<Verdict> lookBack(Supplier<Step<Verdict>> otherwise) {
        Starts starts = plan.starts();
        boolean anywhere = plan.scan() > 0 && plan.limits().isTwoSided();
        Span between = Span.at(starts.first()).hull(Span.at(starts.second()));
        return lowestDip(foot -> anywhere || between.holds(Span.at(foot.x())))
                .map(Step::done)
                .orElseGet(() -> Step.iterateOrElse(
                        SeedPoints.between(starts).nextUnknown(samples), () -> lookBack(otherwise), otherwise));
    }

    private int spent() {
        return samples.size() - known;
    }
}
