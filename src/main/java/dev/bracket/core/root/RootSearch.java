package dev.bracket.core.root;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.auto.Grid;
import dev.bracket.core.diagnosis.Dips;
import dev.bracket.core.diagnosis.RootError;
import dev.bracket.core.diagnosis.SignChange;
import dev.bracket.core.diagnosis.Tail;
import dev.bracket.core.range.Sampler;
import dev.bracket.core.strategy.Bisection;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Starts;
import dev.bracket.core.strategy.Step;
import dev.bracket.core.strategy.Triplet;
import dev.bracket.core.strategy.Verdict;
import java.util.ArrayList;
import java.util.Collections;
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
 * One root, or all between two limits. It goes through the ways to look in order, and settles any change of sign or zero
 * as soon as one of them turns it up.
 */
public final class RootSearch {
    /** Without two limits, only so many further dips of |f| are followed. */
    private static final int MOST_DIPS = 2;

    /** The share of {@code maxfun} that may go to gaps in which no root is forecast. */
    private static final double LONG_SHOTS = 1.0 / 3;

    private final Samples samples;
    private final Plan plan;
    private final boolean refine;
    private final boolean all;
    private final int known;
    private final Crossings crossings;
    private final List<Verdict> roots = new ArrayList<>(1);
    private @Nullable Verdict noRoot;
    private @Nullable Sampler sampler;

    private RootSearch(Samples samples, boolean refine, boolean all) {
        this.samples = samples;
        this.plan = samples.plan();
        this.refine = refine;
        this.all = all;
        known = samples.size();
        crossings = new Crossings(samples);
    }

    /** Limits alone are the starts. A guess gets a partner in proportion, since a step of 1 can jump a root. */
    public static Starts starts(Plan plan) {
        List<Double> given = plan.starts().given();
        if (given.isEmpty() && plan.limits().isTwoSided()) {
            return new Starts(plan.limits().min(), plan.limits().max());
        }
        return given.size() == 1 ? Starts.around(given.get(0), plan.limits(), plan.integer()) : plan.starts();
    }

    public static Step<Verdict> of(Samples samples, boolean refine, boolean all) {
        RootSearch search = new RootSearch(samples, refine, all);
        return all ? search.everyRoot().ifCapped(cap -> search.listed(Verdict.capped(cap))) : search.oneRoot();
    }

    private Step<Verdict> oneRoot() {
        Grid seeds = Grid.seeds(plan);
        Supplier<Step<Verdict>> next = () -> roots.isEmpty() ? lookEverywhere() : checkNearer();
        return Step.lookWhile(() -> seeds.nextUnknown(samples), () -> settleAll(next));
    }

    private Step<Verdict> lookEverywhere() {
        Approach approach = new Approach(samples);
        Supplier<Step<Verdict>> further = plan.limits().isTwoSided() ? this::sampleRest : approach::outward;
        return lookBy(Stream.of(() -> approach.downhill(known), further), this::followHints);
    }

    /** The samples come first, since they show any noise. */
    private Step<Verdict> everyRoot() {
        Supplier<Step<Verdict>> rest = () -> watch(sampleRest(), () -> false, this::followHints);
        return sampler().sample(sampler().halfBudget()).then(complete -> settleAll(rest));
    }

    private Sampler sampler() {
        if (sampler == null) {
            Starts byDefault = Starts.choose(null, null, plan.limits(), plan.integer());
            sampler = new Sampler(
                    samples, plan.starts().given().isEmpty() ? byDefault : plan.starts(), this::mayHoldRoot);
        }
        return sampler;
    }

    /** A pole between two samples takes f anywhere, so at first every gap is worth splitting. */
    private boolean mayHoldRoot(double lowest, double highest, boolean settled) {
        return (lowest <= 0 && highest >= 0) || (!settled && samples.size() - known < LONG_SHOTS * plan.maxfun());
    }

    private Step<Verdict> sampleRest() {
        return sampler().sample(Integer.MAX_VALUE).map(complete -> Verdict.of(Ending.NO_ROOT, null));
    }

    /** Goes to each edge of where f is finite, and then into the dips of |f| that could reach zero. */
    private Step<Verdict> followHints() {
        Approach approach = new Approach(samples);
        Stream<Gap> edges = approach.edges().stream().filter(gap -> !crossings.isSettled(gap));
        return lookBy(
                edges.map(gap -> () -> approach.toEdge(gap)),
                () -> lookBy(dips().map(dip -> () -> approach.into(dip)), this::checkNearer));
    }

    private Stream<Triplet> dips() {
        Samples sizes = samples.magnitudes();
        Predicate<Triplet> open = dip -> dip.b().fx() != 0 && !crossings.isSettled(new Gap(dip.a(), dip.c()));
        if (sampler != null) {
            return sampler.dips(sizes).stream().filter(open).filter(sampler::isPromising);
        }
        return Dips.among(sizes.all(), 0).stream()
                .filter(open.and(dip -> dip.a().isFinite() && dip.c().isFinite()))
                .sorted(Comparator.comparingDouble(dip -> dip.b().fx()))
                .limit(MOST_DIPS);
    }

    /** Each way to look ends at the first root that it turns up, and unless all are wanted, so do the rest. */
    private Step<Verdict> lookBy(Stream<Supplier<Step<Verdict>>> ways, Supplier<Step<Verdict>> after) {
        Iterator<Supplier<Step<Verdict>>> rest = ways.iterator();
        Supplier<@Nullable Step<?>> next = () -> {
            int before = roots.size();
            boolean wanted = (all || before == 0) && rest.hasNext();
            return wanted ? watch(rest.next().get(), () -> roots.size() > before, () -> Step.done(before)) : null;
        };
        return Step.runAll(next, after);
    }

    /** Runs a way to look, and after each of its evaluations settles whatever that has turned up. */
    private <T> Step<T> watch(Step<Verdict> way, BooleanSupplier enough, Supplier<Step<T>> after) {
        if (way instanceof Step.Ask<Verdict> ask) {
            Function<Sample, Step<T>> resume = sample -> settleAll(() ->
                    enough.getAsBoolean() ? after.get() : watch(ask.resume().apply(sample), enough, after));
            return new Step.Ask<>(ask.x(), ask.iteration(), false, Verdict::capped, resume);
        }
        return way.then(verdict -> {
            Sample place = verdict.location();
            if (place != null && !crossings.isSettled(new Gap(place, place))) {
                keep(verdict);
            }
            return after.get();
        });
    }

    private <T> Step<T> settleAll(Supplier<Step<T>> after) {
        return Step.runAll(this::settleNext, after);
    }

    /** Once there is a root, only one that is nearer to a guess is still wanted. */
    private @Nullable Step<?> settleNext() {
        double reach = all || roots.isEmpty() ? Double.POSITIVE_INFINITY : isGuessed() ? distance(nearest()) : -1;
        Gap change = crossings.takeChange(reach);
        if (change != null) {
            return solve(change).map(this::keep);
        }
        Sample zero = crossings.takeZero(reach);
        return zero == null ? null : RootError.atZero(zero, refine, samples).map(this::keep);
    }

    /** Far out on an asymptote at zero, a change of sign may be the rounding that has taken over there. */
    private Step<Verdict> solve(Gap change) {
        double start = plan.starts().first();
        double travelled = Math.max(
                Math.abs(change.from().x() - start), Math.abs(change.to().x() - start));
        if (!Bisection.dwarfs(travelled, plan.starts().span())) {
            return Chandrupatla.of(change, refine, samples);
        }
        return new Tail(samples.magnitudes()).lastTrustedOutward(change.from()).then(trusted -> {
            if (trusted.isEmpty() || Math.abs(trusted.get().x() - start) >= travelled) {
                return Chandrupatla.of(change, refine, samples);
            }
            samples.hide(
                    trusted.get().x(),
                    Math.copySign(Double.POSITIVE_INFINITY, trusted.get().x() - start));
            return Step.done(Verdict.of(Ending.NO_ROOT, null));
        });
    }

    /** The way to a root leads away from a guess, so the ground as near to the guess gets two more looks. */
    private Step<Verdict> checkNearer() {
        if (all
                || roots.isEmpty()
                || !isGuessed()
                || distance(nearest()) <= plan.starts().span()) {
            return Step.done(conclude());
        }
        Verdict root = nearest();
        Sample place = requireNonNull(root.location());
        double guess = plan.starts().first();
        double mirror = samples.snap(plan.limits().clamp(guess - (place.x() - guess)));
        Supplier<Step<Verdict>> end =
                () -> settleAll(() -> root.equals(nearest()) ? Step.done(conclude()) : checkNearer());
        Supplier<Step<Verdict>> between = () -> {
            double middle =
                    samples.widestGap(place, requireNonNull(samples.at(mirror))).partWay(0.5);
            return root.equals(nearest()) ? Step.lookOrElse(samples.vacancy(middle), end, end) : end.get();
        };
        return Step.look(mirror, () -> settleAll(between)).ifCapped(cap -> conclude());
    }

    private boolean isGuessed() {
        return plan.starts().given().size() == 1;
    }

    private Verdict nearest() {
        return Collections.min(roots, Comparator.comparingDouble(this::distance));
    }

    private double distance(Verdict root) {
        return Math.abs(requireNonNull(root.location()).x() - plan.starts().first());
    }

    private boolean keep(Verdict found) {
        Verdict verdict = SignChange.unlessAtPole(found, samples);
        boolean root = verdict.ending() == Ending.ROOT || verdict.ending() == Ending.TOUCHING;
        if (root) {
            roots.add(verdict);
        } else if (verdict.crossing() != null && (noRoot == null || noRoot.ending() == Ending.NON_FINITE)) {
            noRoot = verdict.withoutEstimate();
        }
        if (!root || all || isGuessed()) {
            crossings.settle(verdict, sampler == null ? 0 : sampler.noise());
        }
        return root;
    }

    private Verdict conclude() {
        if (roots.isEmpty()) {
            return listed(requireNonNullElse(
                    noRoot, Verdict.of(samples.best() == null ? Ending.NON_FINITE : Ending.NO_ROOT, null)));
        }
        Verdict chosen =
                all ? Collections.min(roots, Comparator.comparing(root -> root.ending() != Ending.ROOT)) : nearest();
        return listed(refine ? chosen : chosen.withoutEstimate());
    }

    private Verdict listed(Verdict verdict) {
        return all ? verdict.listing(roots.stream().map(root -> requireNonNull(root.estimate()))) : verdict;
    }
}
