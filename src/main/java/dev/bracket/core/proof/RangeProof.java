package dev.bracket.core.proof;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Limits;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Proof;
import dev.bracket.core.strategy.Proof.Obstacle;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Step;
import dev.bracket.core.strategy.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The option {@code find}, by bounds. Sampling runs only where they leave something open, and its answers are merged in. */
final class RangeProof {
    /** The evaluations that are kept for the ends of the chosen entry's bracket. */
    private static final int FOR_BRACKET = 4;

    private final Oracle oracle;
    private final int order;
    private final Samples samples;
    private final Limits limits;
    private final Locator locator;
    private final Hints hints;
    private final Step<Verdict> sampling;

    RangeProof(Oracle oracle, int order, Samples samples, Step<Verdict> sampling) {
        this.oracle = oracle;
        this.order = order;
        this.samples = samples;
        this.limits = samples.plan().limits();
        this.locator = new Locator(oracle, order, samples);
        this.hints = new Hints(oracle, locator, samples);
        this.sampling = sampling;
    }

    /** A claim over a range holds if nothing but breaks is open. */
    static Proof proofWith(List<Proof.Stretch> open) {
        List<Proof.Stretch> merged = Zeros.merged(open);
        Obstacle worst = worstOf(merged, Obstacle.BREAK);
        return new Proof(worst == Obstacle.BREAK ? null : worst, merged);
    }

    private static Obstacle worstOf(List<Proof.Stretch> open, Obstacle ifNone) {
        return open.stream()
                .map(Proof.Stretch::reason)
                .max(Comparator.naturalOrder())
                .orElse(ifNone);
    }

    Step<Verdict> best() {
        MooreSkelboe lowest = new MooreSkelboe(limits, oracle, oracle.reserve());
        Span span = Double.isNaN(lowest.x()) ? null : minimumAt(lowest.x());
        List<Proof.Stretch> rivals = lowest.rivalsOf(span, limits);
        Obstacle worst = worstOf(rivals, Obstacle.NO_CLAIM);
        Proof open = new Proof(oracle.left() <= 0 ? Obstacle.BUDGET : worst, Zeros.merged(rivals));
        double[] places = DoubleStream.concat(DoubleStream.of(lowest.x()).filter(Double::isFinite), hints.among(rivals))
                .toArray();
        Supplier<Step<Verdict>> bySampling = () -> sampling.then(sampled ->
                        hints.improve(sampled, DoubleStream.of(places).iterator()))
                .map(verdict -> verdict.with(open));
        if (span == null || !rivals.isEmpty()) {
            return withProofIfCapped(bySampling.get(), open);
        }
        return locator.verdict(span)
                .then(found -> found.isPresent() ? Step.done(found.get().proven()) : bySampling.get());
    }

    private @Nullable Span minimumAt(double x) {
        for (double limit : new double[] {limits.min(), limits.max()}) {
            if (Math.abs(x - limit) <= samples.scales().near(x) && locator.isBoundary(limit)) {
                return Span.at(limit);
            }
        }
        double width = Line.clampToFinite(limits.max() - limits.min());
        Span span = locator.around(x, locator.tolerance(x, width), width);
        return span != null && oracle.isContinuous(span.from(), span.to()) ? locator.narrow(span, width) : null;
    }

    Step<Verdict> all() {
        Zeros zeros = Zeros.in(limits.min(), limits.max(), order, oracle, limits, (from, to) -> 0);
        double width = Line.clampToFinite(limits.max() - limits.min());
        int room = samples.left() - FOR_BRACKET;
        List<Span> spans = zeros.found().stream()
                .limit(Math.max(0, room))
                .map(span -> locator.narrow(span, width))
                .toList();
        List<Proof.Stretch> open = new ArrayList<>(zeros.open());
        zeros.found().stream()
                .skip(spans.size())
                .forEach(span -> open.add(new Proof.Stretch(span.from(), span.to(), Obstacle.BUDGET)));
        Proof proof = proofWith(open);
        if (spans.isEmpty() || proof.obstacle() != null || open.stream().anyMatch(this::mayHoldAnswer)) {
            return withProofIfCapped(
                    leaving(spans.size(), sampling).then(sampled -> merge(sampled, spans, proof)), proof);
        }
        return listing(spans)
                .then(found -> found.isPresent()
                        ? Step.done(found.get().with(proof))
                        : sampling.map(sampled -> sampled.with(Proof.failed(Obstacle.ROUNDING))));
    }

    /** Cuts sampling short where it would use up the evaluations that the proven entries need. */
    private Step<Verdict> leaving(int entries, Step<Verdict> step) {
        if (!(step instanceof Step.Ask<Verdict> ask) || entries == 0) {
            return step;
        }
        return entries + FOR_BRACKET < samples.left()
                ? ask.resumedBy(sample -> leaving(entries, ask.resume().apply(sample)))
                : Step.done(ask.soFar().apply(Ending.MAXFUN));
    }

    /** A minimum can be at any break, and a root at one where f is bounded, such as the edge of a square root. */
    private boolean mayHoldAnswer(Proof.Stretch open) {
        return order == 1
                || Double.isFinite(
                        oracle.over(open.from(), open.to(), 0, any -> true).width(0));
    }

    /** The verdict on the first root or the lowest minimum, with all of them listed. */
    private Step<Optional<Verdict>> listing(List<Span> spans) {
        List<Estimate> entries = new ArrayList<>();
        Iterator<Span> rest = spans.iterator();
        return Step.runAll(() -> rest.hasNext() ? locator.estimate(rest.next()).map(entries::add) : null, () -> {
            Estimate chosen = order == 0
                    ? entries.get(0)
                    : Collections.min(
                            entries,
                            Comparator.comparingDouble(each -> each.point().fx()));
            boolean finite = entries.stream().allMatch(each -> each.point().isFinite());
            return locator.verdict(spans.get(entries.indexOf(chosen)))
                    .map(found -> found.filter(any -> finite).map(verdict -> verdict.listingEach(entries)));
        });
    }

    /** Adds to the proven entries those that sampling found in the open stretches. */
    private Step<Verdict> merge(Verdict sampled, List<Span> spans, Proof proof) {
        List<Proof.Stretch> open = proof.undecided();
        List<Estimate> extra = sampled.all().stream()
                .filter(each -> open.stream().anyMatch(stretch -> Hints.reaches(each, stretch.from(), stretch.to())))
                .filter(each -> spans.stream().noneMatch(span -> Hints.reaches(each, span.from(), span.to())))
                .toList();
        Proof unproven = new Proof(requireNonNullElse(proof.obstacle(), Obstacle.BREAK), open);
        Step<Verdict> improved =
                order == 1 ? hints.improve(sampled, hints.among(open).iterator()) : Step.done(sampled);
        if (spans.isEmpty()) {
            boolean none = sampled.ending() == Ending.NO_ROOT;
            boolean refuted = order == 0 && !sampled.all().isEmpty() && extra.isEmpty();
            return improved.map(verdict -> refuted
                    ? Verdict.of(Ending.NO_ROOT, null).with(proof)
                    : verdict.listing(extra.stream()).with(none ? proof : unproven));
        }
        return improved.then(better -> listing(spans)
                .map(found -> {
                    Verdict proven = found.orElse(better);
                    boolean outdone = order == 1 && hints.outdoes(better, proven);
                    Stream<Estimate> entries = found.isPresent()
                            ? Stream.concat(proven.all().stream(), extra.stream())
                            : sampled.all().stream();
                    return (outdone ? better : proven)
                            .listing(entries)
                            .with(
                                    found.isPresent() && !outdone && extra.isEmpty() && !sampled.isCapped()
                                            ? proof
                                            : unproven);
                })
                .ifCapped(cap -> better.listing(sampled.all().stream()).with(new Proof(Obstacle.BUDGET, open))));
    }

    private static Step<Verdict> withProofIfCapped(Step<Verdict> step, Proof open) {
        if (!(step instanceof Step.Ask<Verdict> ask)) {
            return step;
        }
        Proof spent = new Proof(Obstacle.BUDGET, open.undecided());
        return new Step.Ask<>(
                ask.x(),
                ask.iteration(),
                false,
                cap -> ask.soFar().apply(cap).with(spent),
                sample -> withProofIfCapped(ask.resume().apply(sample), open));
    }
}
