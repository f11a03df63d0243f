package dev.bracket.core.auto;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.check.Span;
import dev.bracket.core.diagnosis.SampledMinima;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.LowestSamples;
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
 * The local search for a minimum where downhill bracketing cannot go on. It evaluates its seed points, explores until f
 * shows any variation, and descends from the best sample. Before it reports a limit or no minimum, it looks once more
 * where it may have missed one.
 */
public final class LocalSearch {
    /** If f is constant or not finite between two limits, the widest gap is split until there are so many samples. */
    private static final int MOST_EXPLORING = 56;

    /** A {@code boundary} should cost no more evaluations than this, though no gap of a third of the range is left. */
    private static final int BOUNDARY_BUDGET = 20;

    private static final int KEPT_FOR_COMPETITORS = 4;

    /** Zero is approached by these factors in turn, so that a minimum on any scale before it is not stepped over. */
    private static final double[] TOWARDS_ZERO = {0x1p-3, 0x1p-5, 0x1p-16};

    /** After a scan, the dips other than the lowest get as many evaluations as the scan had, and so many more. */
    private static final int EXTRA_FOR_COMPETITORS = 12;

    private final Samples samples;
    private final SearchSettings settings;
    private final int known;

    private LocalSearch(Samples samples, int known) {
        this.samples = samples;
        this.settings = samples.settings();
        this.known = known;
    }

    /** The first {@code known} samples came from elsewhere, and count against none of the budgets here. */
    public static Step<Verdict> of(Samples samples, int known) {
        LocalSearch search = new LocalSearch(samples, known);
        SeedPoints seeds = SeedPoints.seeds(samples.settings());
        return Step.evaluateWhile(
                () -> seeds.nextUnknown(samples),
                () -> samples.settings().starts().guessed()
                        ? search.towardsZero(0, search::explore)
                        : search.explore());
    }

    /** A search that has failed at or past zero may have stepped over a minimum on the side of its starts. */
    public static Step<Verdict> orOnOwnSide(Verdict found, Samples samples, Function<Verdict, Step<Verdict>> refine) {
        Sample place = found.location();
        double side = samples.settings().starts().side();
        if (found.isAnswer() || place == null || side * place.x() > 0) {
            return Step.done(found);
        }
        LocalSearch search = new LocalSearch(samples, samples.size());
        return search.towardsZero(
                        0,
                        () -> search.lowestDip(bottom -> side * bottom.x() > 0)
                                .filter(dip -> side * dip.span().from() > 0
                                        && side * dip.span().to() > 0)
                                .map(refine)
                                .orElse(Step.done(found)))
                .ifCapped(cap -> found);
    }

    /** Approaches zero from the side of the starts, for as long as f falls that way. */
    private Step<Verdict> towardsZero(int probes, Supplier<Step<Verdict>> after) {
        int side = (int) settings.starts().side();
        Sample inner = side == 0 ? null : samples.get(samples.beside(0, side));
        Sample outer = inner == null ? null : samples.next(inner, side);
        boolean falls = inner != null && outer != null && inner.fx() < outer.fx() && probes < TOWARDS_ZERO.length;
        return Step.iterateOrElse(
                falls ? samples.unvisited(requireNonNull(inner).x() * TOWARDS_ZERO[probes]) : OptionalDouble.empty(),
                () -> towardsZero(probes + 1, after),
                after);
    }

    private Optional<Verdict> lowestDip(Predicate<Sample> wanted) {
        return SampledMinima.among(samples.all(), 0).stream()
                .map(SampleTriple::b)
                .filter(wanted)
                .map(bottom -> Valley.around(bottom, 0, samples))
                .filter(Valley::isEnclosed)
                .min(Comparator.comparingDouble(valley -> valley.bottom().fx()))
                .map(valley -> Verdict.ofTriple(valley.enclosure()));
    }

    /** The verdict where no value is finite, or all finite values are the same. */
    public static Verdict featureless(Samples samples) {
        for (Sample sample : samples.all()) {
            if (samples.best() == null || sample.fx() == Double.NEGATIVE_INFINITY) {
                return Verdict.of(StopReason.NON_FINITE, sample);
            }
        }
        return Verdict.of(StopReason.FLAT, null);
    }

    private Step<Verdict> explore() {
        return samples.isFeatureless() ? explore(SeedPoints.exploring(settings.starts(), settings.limits())) : follow();
    }

    /** The far tail of a well moves f by an ulp or two, which refinement could not follow. */
    private boolean isLevelToRounding() {
        return samples.isFeatureless()
                || (samples.valueRange() > 0
                        && samples.valueRange()
                                <= Scales.significant(
                                        requireNonNull(samples.best()).fx(), 0));
    }

    private Step<Verdict> explore(SeedPoints grid) {
        if (!isLevelToRounding()) {
            return follow();
        }
        OptionalDouble x = grid.nextUnknown(samples);
        if (x.isEmpty() && settings.limits().isTwoSided() && spent() < MOST_EXPLORING) {
            x = samples.unvisited(SamplePair.widestIn(samples.all()).partWay(0.5));
        }
        return Step.iterateOrElse(
                x, () -> explore(grid), () -> samples.isFeatureless() ? Step.done(featureless(samples)) : follow());
    }

    private Step<Verdict> follow() {
        // At least half of what a scan has left of maxfun is kept for the winner.
        int budget = Math.min(settings.scan() + EXTRA_FOR_COMPETITORS, samples.budgetLeft() / 2);
        Step<Boolean> competitors =
                settings.scan() > 0 ? followCompetitors(budget).ifCapped(this::bracketSoFar) : Step.done(true);
        return competitors.then(followed -> descend());
    }

    private Step<Verdict> descend() {
        Descent descent =
                new Descent(endOfBasin(-1), endOfBasin(1), known + settings.scan(), this::searchBetweenStarts, samples);
        return descent.run().then(verdict -> {
            if (samples.isFeatureless()) {
                return explore();
            }
            if (verdict.reason() == StopReason.BOUNDARY) {
                return settings.limits().isTwoSided() && settings.scan() == 0
                        ? searchInterior(verdict)
                        : Step.done(verdict);
            }
            return verdict.bracket() == null ? searchBetweenStarts(() -> Step.done(verdict)) : Step.done(verdict);
        });
    }

    /**
     * Where the basin of the caller's starts ends on that side. A known point in another basin must not draw the search
     * away.
     */
    private double endOfBasin(int direction) {
        double none = direction * Double.POSITIVE_INFINITY;
        Sample first = samples.at(settings.starts().first());
        Sample second = samples.at(settings.starts().second());
        if (settings.known().isEmpty()
                || settings.starts().given().isEmpty()
                || settings.scan() > 0
                || first == null
                || second == null) {
            return none;
        }
        Sample start = second.isLowerThan(first) && settings.starts().given().size() == 2 ? second : first;
        Sample bottom = start.isFinite() ? start : requireNonNull(samples.best());
        for (Sample lower = LowestSamples.beside(samples, bottom);
                lower != null && lower.fx() < bottom.fx();
                lower = LowestSamples.beside(samples, bottom)) {
            bottom = lower;
        }
        Sample top = bottom;
        for (Sample next = samples.next(top, direction); next != null; next = samples.next(top, direction)) {
            if (next.fx() < bottom.fx()) {
                return top.x();
            }
            top = next;
        }
        return none;
    }

    /** A limit is the answer only once the other limit, and a coarse sample between the two, show nothing lower. */
    private Step<Verdict> searchInterior(Verdict boundary) {
        Sample limit = requireNonNull(boundary.place());
        double lowest = requireNonNull(samples.best()).fx();
        BooleanSupplier stands = () -> requireNonNull(samples.best()).fx() >= lowest - Scales.tie(lowest, 0);
        return Step.evaluateWhile(
                        () -> stands.getAsBoolean() ? nextInInterior(limit) : OptionalDouble.empty(),
                        () -> followCompetitors(stands.getAsBoolean() ? Math.max(2, BOUNDARY_BUDGET - spent()) : 0))
                .ifCapped(cap -> boundary)
                .then(followed -> stands.getAsBoolean() ? Step.done(boundary) : descend());
    }

    private OptionalDouble nextInInterior(Sample limit) {
        Limits limits = settings.limits();
        int inward = limit.x() == limits.min() ? 1 : -1;
        if (!samples.contains(limits.end(inward))) {
            return samples.unvisited(limits.end(inward));
        }
        SamplePair widest = SamplePair.widestIn(samples.within(limit.x(), limits.end(inward)));
        double parts = spent() < BOUNDARY_BUDGET - KEPT_FOR_COMPETITORS ? 8 : 3;
        return widest.width() <= limits.max() / parts - limits.min() / parts
                ? OptionalDouble.empty()
                : samples.unvisited(widest.partWay(Abscissas.OFF_CENTRE));
    }

    private Step<Boolean> followCompetitors(int budget) {
        return Step.evaluateWhile(new CompetingMinima(samples, budget)::next, () -> Step.done(true));
    }

    private Verdict bracketSoFar(StopReason cap) {
        Valley valley = Valley.around(requireNonNull(samples.best()), 0, samples);
        return valley.isEnclosed() ? Verdict.ofTriple(valley.enclosure()) : Verdict.capped(cap);
    }

    /** The last resort when the way downhill never ends: a dip between the starts, which downhill bracketing steps over. */
    private Step<Verdict> searchBetweenStarts(Supplier<Step<Verdict>> otherwise) {
        Starts starts = settings.starts();
        boolean anywhere = settings.scan() > 0 && settings.limits().isTwoSided();
        Span between = Span.at(starts.first()).hull(Span.at(starts.second()));
        return lowestDip(bottom -> anywhere || between.holds(Span.at(bottom.x())))
                .map(Step::done)
                .orElseGet(() -> Step.iterateOrElse(
                        SeedPoints.between(starts).nextUnknown(samples),
                        () -> searchBetweenStarts(otherwise),
                        otherwise));
    }

    private int spent() {
        return samples.size() - known;
    }
}
