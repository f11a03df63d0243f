package dev.bracket.core.range;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.auto.Descent;
import dev.bracket.core.auto.LocalSearch;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Verdict;
import dev.bracket.core.refine.Refinement;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The best minimum between two limits, or all of them: samples the range, then refines each dip that matters. */
public final class RangeSearch {
    private final Samples samples;
    private final boolean all;
    private final Sampler sampler;
    private final Set<Sample> visited = new HashSet<>();

    /** The verdict on each dip, by the x of its lowest point. */
    private final NavigableMap<Double, Found> found = new TreeMap<>();

    private record Found(Sample lowest, Verdict verdict) {}

    private RangeSearch(Samples samples, boolean all) {
        this.samples = samples;
        this.all = all;
        sampler = new Sampler(
                samples,
                samples.settings().limits(),
                samples.settings().starts(),
                (lowest, highest, settled) -> all
                        || samples.best() == null
                        || lowest <= requireNonNull(samples.best()).fx());
    }

    public static Step<Verdict> of(Samples samples, boolean all) {
        RangeSearch search = new RangeSearch(samples, all);
        return search.round(search.sampler.halfBudget()).ifCapped(cap -> search.listed(Verdict.capped(cap)));
    }

    /** Refining one dip can change which other gaps matter, so sampling and refining take turns. */
    private Step<Verdict> round(int mostSamples) {
        return sampler.sample(mostSamples).then(complete -> {
            List<SampleTriple> dips = samples.isFeatureless() ? List.of() : sampler.dips(samples);
            Iterator<SampleTriple> fresh =
                    dips.stream().filter(dip -> visited.add(dip.b())).toList().iterator();
            if (!fresh.hasNext() && complete) {
                return conclude();
            }
            return Step.runAll(() -> fresh.hasNext() ? follow(fresh.next()) : null, () -> round(Integer.MAX_VALUE));
        });
    }

    private Step<Boolean> follow(SampleTriple dip) {
        boolean known = !found.subMap(dip.a().x(), false, dip.c().x(), false).isEmpty();
        return !known && (found.isEmpty() || sampler.isPromising(dip)) ? refine(dip) : Step.done(false);
    }

    private Step<Boolean> refine(SampleTriple dip) {
        return settle(dip, sampler.noise(), samples).map(this::keep);
    }

    private static Step<Verdict> settle(SampleTriple dip, double noise, Samples samples) {
        return Descent.into(dip, samples).then(verdict -> Refinement.of(verdict, noise, samples));
    }

    /** Brackets and refines the minimum beside a low sample. */
    public static Step<Verdict> settle(Sample low, Samples samples) {
        return settle(dipAt(low, samples), 0, samples);
    }

    private static SampleTriple dipAt(Sample low, Samples samples) {
        return new SampleTriple(
                requireNonNullElse(samples.next(low, -1), low), low, requireNonNullElse(samples.next(low, 1), low));
    }

    private boolean keep(Verdict verdict) {
        Sample lowest = verdict.lowest(samples);
        if (lowest != null) {
            found.put(lowest.x(), new Found(lowest, verdict));
        }
        return lowest != null;
    }

    private Step<Verdict> conclude() {
        Sample best = samples.best();
        if (best == null || (samples.size() > 1 && samples.isFeatureless())) {
            return Step.done(LocalSearch.featureless(samples));
        }
        Optional<Found> winner = found.values().stream()
                .min(Comparator.comparingDouble(each -> each.verdict().reason() == StopReason.POLE
                        ? Double.NEGATIVE_INFINITY
                        : each.lowest().fx()));
        boolean beaten = winner.filter(each -> each.lowest().fx() <= best.fx()).isEmpty();
        if (beaten && !found.containsKey(best.x()) && visited.add(best)) {
            // A history, or an evaluation for another dip, has found a value below every minimum so far.
            return refine(dipAt(best, samples)).then(kept -> conclude());
        }
        return Step.done(listed(winner.map(Found::verdict).orElse(Verdict.of(StopReason.FLAT, null))));
    }

    private Verdict listed(Verdict verdict) {
        return all
                ? verdict.listing(found.values().stream()
                        .map(each -> each.verdict().estimate())
                        .filter(estimate -> estimate != null && estimate.converged()))
                : verdict;
    }
}
