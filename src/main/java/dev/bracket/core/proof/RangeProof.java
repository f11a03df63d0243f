package dev.bracket.core.proof;

import static dev.bracket.core.proof.BreakSampling.reaches;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.check.Bounds;
import dev.bracket.core.check.Certificate;
import dev.bracket.core.check.Certificate.Piece;
import dev.bracket.core.check.Checker;
import dev.bracket.core.check.CoverAnalysis;
import dev.bracket.core.check.Proof;
import dev.bracket.core.check.Proof.Obstacle;
import dev.bracket.core.check.Proof.Stretch;
import dev.bracket.core.check.Span;
import dev.bracket.core.check.Witness;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The option {@code find} for a function with bounds. Sampling runs only if they leave something open, and its answers
 * are merged in.
 */
public final class RangeProof {

    private final WitnessFinder finder;
    private final BoundsQueries queries;
    private final int order;
    private final Samples samples;
    private final Span limits;
    private final Step<Verdict> sampling;
    private final BreakSampling breaks;

    private RangeProof(WitnessFinder finder, Step<Verdict> sampling) {
        this.finder = finder;
        this.queries = finder.queries();
        this.order = finder.order();
        this.samples = finder.samples();
        this.limits = finder.limits();
        this.sampling = sampling;
        this.breaks = new BreakSampling(finder.queries(), order == 0, samples);
    }

    /** Begins with the point that sampling would, so that a trace resumes with or without a proof. */
    public static Step<Verdict> of(Step<Verdict> sampling, Bounds bounds, boolean root, boolean all, Samples samples) {
        RangeProof proof = new RangeProof(
                new WitnessFinder(new BoundsQueries(bounds, samples.scales()), root ? 0 : 1, samples), sampling);
        return Step.evaluate(proof.limits.from(), all ? proof::all : proof::best);
    }

    private Proof check(Certificate certificate) {
        Proof proof = Checker.check(certificate, queries.bounds());
        return proof.obstacle() != null && queries.left() <= 0 ? proof.failing(Obstacle.BUDGET) : proof;
    }

    private Step<Verdict> best() {
        MooreSkelboe lowest = new MooreSkelboe(limits, queries);
        Function<Certificate.@Nullable Local, Proof> checked = answer -> check(new Certificate.Best(
                answer,
                limits,
                lowest.cover(),
                lowest.bound(),
                samples.settings().tolerance().fatol()));
        Supplier<Step<Verdict>> bySampling = () -> {
            Proof open = checked.apply(null);
            return unproven(sampling.then(sampled -> breaks.lowerAt(DoubleStream.of(lowest.x()), open, sampled)), open);
        };
        Witness witness = Double.isNaN(lowest.x()) ? null : minimumAt(lowest.x());
        if (witness == null) {
            return bySampling.get();
        }
        // The few doubles around a corner or a flat bottom may stay open, and then belong to the error.
        Span blur = lowest.cover().stream()
                .filter(piece -> piece.obstacle() != null)
                .map(piece -> piece.bound().span())
                .reduce(witness.span(), Span::hull);
        if (blur.width() > witness.span().width() + samples.scales().rounding(lowest.x())) {
            return bySampling.get();
        }
        return finder.verdict(witness)
                .map(found -> found.map(verdict -> {
                    Sample point = requireNonNull(verdict.location());
                    Verdict reported = verdict.with(new Estimate(point, blur.reachFrom(point.x()), true));
                    return reported.with(checked.apply(finder.claim(reported, witness)));
                }))
                .then(found -> found.filter(Verdict::isProven).map(Step::done).orElseGet(bySampling));
    }

    /**
     * The witness of a minimum near x. It is narrowed to the last digit whatever the tolerance, since that costs no
     * evaluation.
     */
    private @Nullable Witness minimumAt(double x) {
        for (double limit : new double[] {limits.from(), limits.to()}) {
            Witness atLimit = Math.abs(x - limit) <= samples.scales().fine(x) ? finder.atLimit(limit) : null;
            if (atLimit != null
                    && queries.at(limit, 0).lo(0) <= queries.at(x, 0).hi(0)) {
                return atLimit;
            }
        }
        double width = Abscissas.clampToFinite(limits.width());
        double least = finder.tolerance(Math.ulp(1.0), x, width);
        Witness close = finder.near(x, least, finder.about(x, samples.scales().fine(x)));
        Witness found = close != null ? close : finder.near(x, samples.scales().fine(x), limits);
        return found == null ? null : finder.narrow(found, Math.ulp(1.0), width);
    }

    private Step<Verdict> all() {
        List<Piece> cover = Partition.cover(limits, order, queries, span -> 0);
        CoverAnalysis analysis = new CoverAnalysis(order, limits, cover);
        Proof open = check(new Certificate.All(order, null, List.of(), limits, cover));
        List<Span> unplaced =
                new ArrayList<>(open.undecided().stream().map(Stretch::span).toList());
        List<Witness> found = narrowed(analysis.found(), unplaced);
        List<Estimate> entries = new ArrayList<>();
        Iterator<Witness> rest = found.stream().limit(samples.budgetLeft()).iterator();
        return Step.runAll(() -> rest.hasNext() ? finder.estimate(rest.next()).map(entries::add) : null, () -> {
                    List<Estimate> finite = entries.stream()
                            .filter(entry -> entry.point().isFinite())
                            .toList();
                    if (entries.size() < found.size()) {
                        return Step.done(Verdict.capped(StopReason.MAXFUN)
                                .listingEach(finite)
                                .with(open.failing(Obstacle.BUDGET)));
                    }

                    return listing(found, entries, cover)
                            .then(listed -> listed.isPresent() && unplaced.isEmpty()
                                    ? Step.done(listed.get())
                                    : breaks.before(sampling, open)
                                            .then(sampled -> breaks.lowerAt(DoubleStream.empty(), open, sampled)
                                                    .map(lower -> merge(
                                                            lower,
                                                            sampled,
                                                            listed.orElse(null),
                                                            finite,
                                                            open,
                                                            unplaced))));
                })
                .mapCapped(soFar -> soFar.listing(Stream.concat(
                                entries.stream().filter(entry -> entry.point().isFinite()), soFar.all().stream()))
                        .with(open.failing(Obstacle.BUDGET)));
    }

    /** By x, with the roots just past the limits. Those that the budget did not narrow are left to sampling. */
    private List<Witness> narrowed(List<Witness> wide, List<Span> unplaced) {
        List<Witness> narrow = new ArrayList<>();
        Optional.ofNullable(finder.pastLimit(limits.from())).ifPresent(narrow::add);
        for (Witness each : wide.subList(0, Math.min(wide.size(), samples.budgetLeft() + 1))) {
            Witness close =
                    finder.narrow(each, samples.settings().tolerance().xtol(), Abscissas.clampToFinite(limits.width()));
            if (close == null) {
                unplaced.add(each.span());
            } else {
                narrow.add(close);
            }
        }
        Optional.ofNullable(finder.pastLimit(limits.to())).ifPresent(narrow::add);
        return narrow;
    }

    /** The checked verdict on the first root or the lowest minimum, with all of them listed. */
    private Step<Optional<Verdict>> listing(List<Witness> found, List<Estimate> entries, List<Piece> cover) {
        if (entries.isEmpty()
                || !entries.stream().allMatch(entry -> entry.point().isFinite())) {
            return Step.done(Optional.empty());
        }
        Estimate chosen = order == 0
                ? entries.get(entries.size() > 1 && !limits.holds(found.get(0).span()) ? 1 : 0)
                : Collections.min(
                        entries,
                        Comparator.comparingDouble(entry -> entry.point().fx()));
        Witness witness = found.get(entries.indexOf(chosen));
        List<Certificate.Entry> claimed = IntStream.range(0, found.size())
                .mapToObj(i -> WitnessFinder.entry(entries.get(i), found.get(i)))
                .toList();
        return finder.verdict(witness)
                .map(answer -> answer.map(verdict -> verdict.listingEach(entries)
                        .with(check(
                                new Certificate.All(order, finder.claim(verdict, witness), claimed, limits, cover)))));
    }

    /** Adds to the entries that the bounds found those that sampling found in the open stretches. */
    private Verdict merge(
            Verdict lowest,
            Verdict sampled,
            @Nullable Verdict listed,
            List<Estimate> entries,
            Proof open,
            List<Span> unplaced) {
        Stream<Estimate> besides =
                Stream.ofNullable(lowest.equals(sampled) || !lowest.isAnswer() ? null : lowest.estimate());
        List<Estimate> extra = unlisted(Stream.concat(sampled.all().stream(), besides), entries, unplaced);
        if (order == 0 && entries.isEmpty() && extra.isEmpty() && mayHaveNoRoot(sampled)) {
            return Verdict.of(StopReason.NO_ROOT, null).with(open);
        }
        boolean stands = listed != null && !sampled.isCapped() && !breaks.outdoes(lowest, listed);
        Verdict chosen = stands ? requireNonNull(listed) : lowest;
        if (stands && extra.isEmpty()) {
            return chosen;
        }
        return chosen.listing(Stream.concat(entries.stream(), extra.stream()))
                .with(open.failing(
                        sampled.isCapped() ? Obstacle.BUDGET : requireNonNullElse(open.obstacle(), Obstacle.BREAK)));
    }

    private static boolean mayHaveNoRoot(Verdict sampled) {
        return sampled.isAnswer() || sampled.reason() == StopReason.NO_ROOT;
    }

    private static Step<Verdict> unproven(Step<Verdict> step, Proof open) {
        return step.map(verdict -> verdict.with(
                        verdict.isAnswer() || !open.undecided().isEmpty() ? open : open.failing(Obstacle.NO_CLAIM)))
                .mapCapped(soFar -> soFar.with(open.failing(Obstacle.BUDGET)));
    }

    /** Sampled answers that lie where the bounds placed none, and that they have not listed. */
    private List<Estimate> unlisted(Stream<Estimate> sampled, List<Estimate> entries, List<Span> unplaced) {
        return sampled.filter(each -> unplaced.stream().anyMatch(span -> reaches(each, span)))
                .filter(each -> order == 1
                        || !new Refutation(finder).isFadedZero(each.point().x()))
                .filter(each -> entries.stream()
                        .noneMatch(entry ->
                                reaches(each, finder.about(entry.point().x(), entry.error()))))
                .toList();
    }
}
