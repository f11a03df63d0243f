package dev.bracket.core.root;

import static dev.bracket.core.root.SignChangeSearch.NOTHING;
import static java.util.Objects.requireNonNull;

import dev.bracket.core.auto.SeedPoints;
import dev.bracket.core.diagnosis.RootErrorBound;
import dev.bracket.core.diagnosis.SampledMinima;
import dev.bracket.core.model.Caveat;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Starts;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.Verdict;
import dev.bracket.core.range.Sampler;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds one root, or all roots between two limits. It tries the methods of {@link SignChangeSearch} in order. As soon as
 * any evaluation turns up a change of sign or a zero, that is examined first.
 */
public final class RootSearch {
    /** Without two limits, only so many further dips of |f| are followed. */
    private static final int MOST_DIPS = 2;

    /** The share of {@code maxfun} that may be spent on gaps whose estimate excludes a root. */
    private static final double SHARE_FOR_UNLIKELY_GAPS = 1.0 / 3;

    private static final int MOST_AROUND_POLE = 64;

    private final Samples samples;
    private final SearchSettings settings;

    private final boolean all;
    private final int known;
    private final PendingSignChanges pending;
    private final FoundRoots roots;
    private final SignChangeSolver solver;
    private @Nullable Sampler sampler;

    private RootSearch(Samples samples, boolean all, int known) {
        this.samples = samples;
        this.settings = samples.settings();

        this.all = all;
        this.known = known;
        pending = new PendingSignChanges(samples);
        roots = new FoundRoots(samples, all);
        solver = new SignChangeSolver(samples, all);
    }

    /**
     * Without given starts, two limits serve as the starts. A single start gets a partner near it, since a step of 1 can
     * jump a root.
     */
    public static Starts starts(SearchSettings settings) {
        List<Double> given = settings.starts().given();
        if (given.isEmpty() && settings.limits().isTwoSided()) {
            return new Starts(settings.limits().min(), settings.limits().max());
        }
        return given.size() == 1
                ? Starts.around(given.get(0), settings.limits(), settings.abscissas())
                : settings.starts();
    }

    public static Step<Verdict> of(Samples samples, boolean all) {
        Starts starts = samples.settings().starts();
        if (!all
                && samples.settings().scan() == 0
                && samples.size() == 0
                && starts.span() > samples.scales().resolution(starts.second())) {
            return Step.evaluateNew(
                    starts.first(),
                    first -> Step.evaluateNew(starts.second(), second -> between(first, second, samples)));
        }
        RootSearch search = new RootSearch(samples, all, samples.size());
        if (all) {
            return search.everyRoot().ifCapped(cap -> search.roots.listed(Verdict.capped(cap)));
        }
        SeedPoints seeds = SeedPoints.seeds(samples.settings());
        return Step.evaluateWhile(() -> seeds.nextUnknown(samples), search::settleSeeds);
    }

    /** The common case needs none of this class's state: the starts bracket a root, and no other can be preferred to it. */
    private static Step<Verdict> between(Sample first, Sample second, Samples samples) {
        SamplePair starts = new SamplePair(first, second).leftToRight();
        if (!starts.holdsRoot() || first.fx() == 0 || second.fx() == 0) {
            return new RootSearch(samples, false, 0).settleSeeds();
        }
        boolean refine = samples.settings().refine();
        return RootRefinement.of(starts, refine, samples).then(found -> {
            if (found.isAnswer()) {
                return Step.done(refine ? found : found.withoutEstimate());
            }
            RootSearch search = new RootSearch(samples, false, 0);
            search.record(found);
            return search.settleSeeds();
        });
    }

    private Step<Verdict> settleSeeds() {
        return Step.evaluateWhile(
                () -> SignChangeSearch.insideDefaultStart(samples),
                () -> settleAll(() -> roots.isEmpty() ? searchForSignChange() : checkNearer()));
    }

    private Step<Verdict> searchForSignChange() {
        SignChangeSearch signSearch = new SignChangeSearch(samples);
        Supplier<Step<Verdict>> further = settings.limits().isTwoSided() ? this::sampleRest : signSearch::outward;
        return searchBy(Stream.of(() -> signSearch.downhill(known), further), this::searchEdgesAndDips);
    }

    /** The range is sampled before any root is refined, since the samples show whether there is noise. */
    private Step<Verdict> everyRoot() {
        Supplier<Step<Verdict>> rest = () -> interleave(sampleRest(), () -> false, this::searchEdgesAndDips);
        return sampler().sample(sampler().halfBudget()).then(complete -> settleAll(rest));
    }

    private Sampler sampler() {
        if (sampler == null) {
            Starts byDefault = Starts.choose(null, null, settings.limits(), settings.abscissas());
            sampler = new Sampler(
                    samples,
                    settings.limits(),
                    settings.starts().given().isEmpty() ? byDefault : settings.starts(),
                    this::mayHoldRoot);
        }
        return sampler;
    }

    /** A pole between two samples can take f anywhere, so at first every unsettled gap is worth splitting. */
    private boolean mayHoldRoot(double lowest, double highest, boolean settled) {
        return (lowest <= 0 && highest >= 0)
                || (!settled && samples.size() - known < SHARE_FOR_UNLIKELY_GAPS * settings.maxfun());
    }

    private Step<Verdict> sampleRest() {
        return sampler().sample(Integer.MAX_VALUE).map(complete -> NOTHING);
    }

    /** Goes to each edge of where f is finite, and then into the dips of |f| that could reach zero. */
    private Step<Verdict> searchEdgesAndDips() {
        SignChangeSearch signSearch = new SignChangeSearch(samples);
        Stream<SamplePair> edges = signSearch.edges().stream().filter(gap -> !pending.isSettled(gap));
        return searchBy(
                edges.map(gap -> () -> signSearch.toEdge(gap)),
                () -> searchBy(dips().map(dip -> () -> signSearch.into(dip)), this::searchRest));
    }

    /** The last places: just past the limits, around a pole where no limits have led to sampling, and the jumps put off. */
    private Step<Verdict> searchRest() {
        Stream<Supplier<Step<Verdict>>> ways = Stream.of(
                new RootAtLimit(samples, -1)::examine, new RootAtLimit(samples, 1)::examine, this::sampleAroundPole);
        return searchBy(
                ways,
                () -> Step.runAll(
                        () -> {
                            Step<Verdict> jump = solver.finishNext();
                            return jump == null ? null : jump.map(this::record);
                        },
                        () -> checkNearer()
                                .map(found -> solver.unfinished() == 0 || found.caveat() != null
                                        ? found
                                        : found.with(new Caveat.Jumps(solver.unfinished())))));
    }

    /** A root and a second pole beside it cancel each other's change of sign, so a stride passes both unseen. */
    private Step<Verdict> sampleAroundPole() {
        Limits window = sampler == null ? roots.aroundNearestPole() : null;
        Step<Boolean> sampling = window == null
                ? Step.done(true)
                : new Sampler(samples, window, settings.starts(), (lowest, highest, settled) -> true)
                        .sample(samples.size() + Math.min(MOST_AROUND_POLE, samples.budgetLeft() / 2));
        return sampling.map(complete -> NOTHING);
    }

    private Stream<SampleTriple> dips() {
        Samples sizes = samples.magnitudes();
        Predicate<SampleTriple> open = dip -> dip.b().fx() != 0 && !pending.isSettled(new SamplePair(dip.a(), dip.c()));
        if (sampler != null) {
            return sampler.dips(sizes).stream().filter(open).filter(sampler::isPromising);
        }
        return SampledMinima.among(sizes.all(), 0).stream()
                .filter(open.and(dip -> dip.a().isFinite() && dip.c().isFinite()))
                .sorted(Comparator.comparingDouble(dip -> dip.b().fx()))
                .limit(MOST_DIPS);
    }

    /**
     * Runs these searches in turn. Each ends at the first root that it turns up, and unless all roots are wanted, so do
     * the rest.
     */
    private Step<Verdict> searchBy(Stream<Supplier<Step<Verdict>>> ways, Supplier<Step<Verdict>> after) {
        Iterator<Supplier<Step<Verdict>>> rest = ways.iterator();
        Supplier<@Nullable Step<?>> next = () -> {
            int before = roots.size();
            boolean wanted = (all || before == 0) && rest.hasNext();
            return wanted ? interleave(rest.next().get(), () -> roots.size() > before, () -> Step.done(before)) : null;
        };
        return Step.runAll(next, after);
    }

    /** Runs a search, and after each of its evaluations examines any change of sign or zero that has turned up. */
    private <T> Step<T> interleave(Step<Verdict> way, BooleanSupplier enough, Supplier<Step<T>> after) {
        if (way instanceof Step.Ask<Verdict> ask) {
            Function<Sample, Step<T>> resume = sample -> settleAll(() -> enough.getAsBoolean()
                    ? after.get()
                    : interleave(ask.resume().apply(sample), enough, after));
            return new Step.Ask<>(ask.x(), ask.iteration(), Step.Origin.OTHER, resume);
        }
        return way.then(verdict -> {
            Sample place = verdict.location();
            if (place != null && !pending.isSettled(new SamplePair(place, place))) {
                record(verdict);
            }
            return after.get();
        });
    }

    private <T> Step<T> settleAll(Supplier<Step<T>> after) {
        return Step.runAll(this::settleNext, after);
    }

    /** Once there is a root, only one that is nearer to a guess is still wanted. */
    private @Nullable Step<?> settleNext() {
        double reach = all || roots.isEmpty() || roots.isAcrossBarrier(roots.nearest())
                ? Double.POSITIVE_INFINITY
                : settings.starts().guessed() ? roots.distance(roots.nearest()) : -1;
        SamplePair change = pending.takeChange(reach);
        if (change != null) {
            return solver.solve(change).map(this::record);
        }
        Sample zero = pending.takeZero(reach);
        return zero == null
                ? null
                : RootErrorBound.atZero(zero, false, settings.refine(), samples).map(this::record);
    }

    /** The search that found a root may have gone away from the guess, or stepped over a nearer root. */
    private Step<Verdict> checkNearer() {
        Verdict root = all || roots.isEmpty() ? null : roots.nearest();
        if (root == null
                || !(roots.isAcrossBarrier(root)
                        || (settings.starts().guessed()
                                && roots.distance(root) > settings.starts().span()))) {
            return Step.done(roots.conclude());
        }
        Step<Verdict> nearer =
                new SignChangeSearch(samples).nearerThan(requireNonNull(root.location()), roots.isAcrossBarrier(root));
        return interleave(
                        nearer,
                        () -> !root.equals(roots.nearest()),
                        () -> root.equals(roots.nearest()) ? Step.done(roots.conclude()) : checkNearer())
                .ifCapped(cap -> roots.conclude());
    }

    private boolean record(Verdict verdict) {
        roots.add(verdict);
        if (!verdict.isAnswer() || all || !settings.starts().given().isEmpty()) {
            // Sampling can take a pole for noise, so its amplitude counts only where this root has shown noise too.
            pending.settle(verdict, sampler != null && verdict.caveat() instanceof Caveat.Noise ? sampler.noise() : 0);
        }
        return verdict.isAnswer();
    }
}
