package dev.bracket.core.range;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.auto.LocalSurvey;
import dev.bracket.core.refine.Refining;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Trio;
import dev.bracket.core.strategy.Verdict;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The best minimum between two limits, or all of them: samples the range, then refines each dip that matters. */
public final class RangeSearch implements Strategy {
    /** Dips are also refined when sampling has used this share of {@code maxfun}, so that a cap leaves something. */
    private static final double PAUSE = 0.5;

    private final Plan plan;
    private final Samples samples;
    private final boolean all;
    private final Sampler sampler;
    private final Deque<Trio> dips = new ArrayDeque<>();
    private final Set<Sample> visited = new HashSet<>();

    /** The verdict on each dip, by the x of its lowest point. */
    private final NavigableMap<Double, Found> found = new TreeMap<>();

    private @Nullable Strategy current;
    private boolean paused;

    private record Found(Sample lowest, Verdict verdict) {}

    public RangeSearch(Plan plan, Samples samples, boolean all) {
        this.plan = plan;
        this.samples = samples;
        this.all = all;
        sampler = new Sampler(
                plan,
                samples,
                (lowest, highest) -> all
                        || samples.best() == null
                        || lowest <= requireNonNull(samples.best()).fx());
    }

    @Override
    public Move next() {
        while (true) {
            if (current != null) {
                Move move = current.next();
                if (!(move instanceof Verdict verdict)) {
                    return move;
                }
                keep(verdict);
                current = null;
            } else if (!dips.isEmpty()) {
                begin(dips.remove());
            } else {
                OptionalDouble x = sampler.next();
                boolean pausing = !paused && samples.size() >= Math.max(PAUSE * plan.maxfun(), plan.scan());
                paused |= pausing;
                if ((x.isPresent() && !pausing) || !findDips()) {
                    return Move.lookOrElse(x, this::conclude);
                }
            }
        }
    }

    @Override
    public Verdict cutShort(Ending cap) {
        return listed(Verdict.of(cap, null));
    }

    private boolean findDips() {
        if (!samples.isFeatureless()) {
            sampler.dips(fx -> fx).stream()
                    .filter(dip -> !visited.contains(dip.b()))
                    .sorted(Comparator.comparingDouble(dip -> dip.b().fx()))
                    .forEach(dips::add);
        }
        return !dips.isEmpty();
    }

    private void begin(Trio dip) {
        visited.add(dip.b());
        if (found.subMap(dip.a().x(), false, dip.c().x(), false).isEmpty()
                && (found.isEmpty() || sampler.isPromising(dip.b()))) {
            refine(dip);
        }
    }

    private void refine(Trio dip) {
        current = new Refining(new LocalSurvey(dip, plan, samples), plan, samples, sampler.noise());
    }

    private void keep(Verdict verdict) {
        Sample place = verdict.estimate() == null
                ? verdict.place()
                : verdict.estimate().point();
        Sample lowest = place == null || place.isFinite() ? place : samples.lowerNeighbour(place);
        if (lowest != null) {
            found.put(lowest.x(), new Found(lowest, verdict));
        }
    }

    private Move conclude() {
        Sample best = samples.best();
        if (best == null) {
            return Verdict.of(Ending.NON_FINITE, samples.latest());
        }
        if (samples.size() > 1 && samples.isFeatureless()) {
            return Verdict.of(Ending.FLAT, null);
        }
        Optional<Found> winner = found.values().stream()
                .min(Comparator.comparingDouble(each -> each.verdict().ending() == Ending.POLE
                        ? Double.NEGATIVE_INFINITY
                        : each.lowest().fx()));
        if (winner.filter(each -> each.lowest().fx() <= best.fx()).isEmpty()
                && !found.containsKey(best.x())
                && visited.add(best)) {
            // A history, or a probe for another dip, has hit on something lower.
            refine(new Trio(
                    requireNonNullElse(samples.next(best, -1), best),
                    best,
                    requireNonNullElse(samples.next(best, 1), best)));
            return next();
        }
        return listed(winner.map(Found::verdict).orElse(Verdict.of(Ending.FLAT, null)));
    }

    private Verdict listed(Verdict verdict) {
        return all
                ? verdict.listing(found.values().stream()
                        .map(each -> each.verdict().estimate())
                        .filter(estimate -> estimate != null && estimate.converged()))
                : verdict;
    }
}
