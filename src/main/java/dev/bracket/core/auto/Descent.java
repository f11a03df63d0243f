package dev.bracket.core.auto;

import dev.bracket.core.diagnosis.AsymptoteCheck;
import dev.bracket.core.diagnosis.NoiseDetector;
import dev.bracket.core.model.Caveat;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.LowestSamples;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley;
import dev.bracket.core.model.Valley.Kind;
import dev.bracket.core.model.Valley.Side;
import dev.bracket.core.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Brackets the lowest minimum in a stretch, or says why there is none. After each evaluation it looks at the {@link
 * Valley} around the best sample, and works on a side that does not yet rise. That side may be unexplored, end in values
 * that are not finite, be level, or end at a limit.
 */
public final class Descent {
    /**
     * Tied values with nothing known beyond them may be one step of a staircase. So many strides look for the next step.
     */
    private static final int STRIDES_ON_A_TIE = 6;

    private static final int PROBES_PAST_EDGE = 3;

    /** A fall that becomes non-finite after so many evaluations has overflowed, and will hardly end in a bracket. */
    private static final int LONG_FALL = 36;

    /** A cap on all probes past an edge. Without it, a pole would be approached from its two sides in turn, very slowly. */
    private static final int MOST_PROBES_PAST = 6;

    /** After so many evaluations nothing past an edge is tried, and after a few more the edge is left roughly located. */
    private static final int EDGE_BUDGET = 60;

    private static final int LAST_CUTS = 8;

    private final Samples samples;
    private final double from;
    private final double to;
    private final int began;
    private final LastResort lastResort;
    private final AsymptoteCheck asymptotes;
    private final ExpandingSteps falling;
    private final List<DomainEdge> edges = new ArrayList<>();
    private @Nullable Sample bottom;
    private @Nullable BoundaryProbe inward;
    private ExpandingSteps onTie;
    private double tieValue = Double.NaN;
    private int probesPast;

    /** Something else to try before a fall that is sure to overflow is followed to its end. */
    interface LastResort {
        Step<Verdict> orElse(Supplier<Step<Verdict>> goOn);
    }

    /** {@code began} is the number of samples that are not this search's own. */
    Descent(double from, double to, int began, LastResort lastResort, Samples samples) {
        this.lastResort = lastResort;
        this.samples = samples;
        this.from = Math.min(from, to);
        this.to = Math.max(from, to);
        this.began = began;
        asymptotes = new AsymptoteCheck(samples);
        falling = new ExpandingSteps(samples);
        onTie = new ExpandingSteps(samples);
    }

    public static Step<Verdict> into(SampleTriple dip, Samples samples) {
        Descent descent = new Descent(dip.a().x(), dip.c().x(), samples.size(), Supplier::get, samples);
        descent.bottom = dip.b();
        return descent.run();
    }

    Step<Verdict> run() {
        Sample lowest = Double.isInfinite(from) && Double.isInfinite(to)
                ? samples.best()
                : LowestSamples.within(samples, from, to, bottom);
        bottom = lowest;
        if (lowest == null || samples.isFeatureless()) {
            return Step.done(Verdict.of(StopReason.FLAT, null));
        }
        return asymptotes
                .lastTrustedOutward(lowest)
                .then(trusted -> trusted.isPresent()
                        ? Step.done(Verdict.of(StopReason.ASYMPTOTE, trusted.get()))
                        : settle(lowest));
    }

    private Step<Verdict> settle(Sample lowest) {
        Valley exact = Valley.around(lowest, 0, samples);
        double level =
                exact.isEnclosed() ? Scales.tie(lowest.fx(), new NoiseDetector(samples).ofCancellation(exact)) : 0;
        Valley valley = exact.isEnclosed() ? Valley.around(lowest, level, samples) : exact;
        if (valley.isEnclosed()) {
            DomainEdge last = edges.isEmpty() ? null : edges.get(edges.size() - 1);
            Step<Verdict> bracket = Step.done(Verdict.ofTriple(valley.enclosure()));
            return last == null ? bracket : last.hideRounding().then(hidden -> hidden ? run() : bracket);
        }
        if (!valley.sides(Kind.FALLS).isEmpty()) {
            return Step.done(Verdict.of(StopReason.FLAT, null));
        }
        Supplier<Step<Verdict>> stuck = () -> {
            List<Side> rising = valley.sides(Kind.RISES);
            if (!rising.isEmpty() && isFloor(valley, rising.get(0))) {
                return floor(valley, level, rising.get(0));
            }
            // A rise that is only rounding makes a bracket only if nothing better can be found.
            return exact.isEnclosed() ? Step.done(Verdict.ofTriple(exact.enclosure())) : atEnd(valley, rising);
        };
        return Step.iterateOrElse(
                outward(valley), this::run, () -> atDomainEdges(valley.sides(Kind.NON_FINITE), stuck));
    }

    private OptionalDouble outward(Valley valley) {
        for (Side open : valley.sides(Kind.OPEN)) {
            OptionalDouble x = valley.isLevel() ? stepPastTie(valley, open) : falling.next(open.direction(), 0);
            if (x.isPresent()) {
                return x;
            }
        }
        return OptionalDouble.empty();
    }

    private OptionalDouble stepPastTie(Valley valley, Side open) {
        if (valley.bottom().fx() != tieValue) {
            tieValue = valley.bottom().fx();
            onTie = new ExpandingSteps(samples);
        }
        return onTie.strides() < STRIDES_ON_A_TIE
                ? onTie.next(
                        open.direction(),
                        Math.max(valley.width(), samples.scales().span()))
                : OptionalDouble.empty();
    }

    /**
     * Works on the sides that end in a value that is not finite: first as a possible hole, and then as an edge to
     * approach.
     */
    private Step<Verdict> atDomainEdges(List<Side> edgeSides, Supplier<Step<Verdict>> otherwise) {
        if (edgeSides.isEmpty()) {
            return otherwise.get();
        }
        Side edgeSide = edgeSides.get(0);
        DomainEdge edge = edges.stream()
                .filter(known -> known.covers(edgeSide.end(), edgeSide.direction()))
                .findFirst()
                .orElse(null);
        if (edge == null) {
            DomainEdge fresh = new DomainEdge(new SamplePair(edgeSide.end(), edgeSide.neighbour()), samples);
            edges.add(fresh);
            return fresh.stepOver(Double.isInfinite(from)).then(hole -> run());
        }
        Supplier<Step<Verdict>> goOn = () -> edge.hideRounding()
                .then(hidden -> hidden
                        ? run()
                        : Step.iterateOrElse(
                                approach(edge),
                                this::run,
                                () -> atDomainEdges(edgeSides.subList(1, edgeSides.size()), otherwise)));
        return samples.size() - began >= LONG_FALL ? lastResort.orElse(goOn) : goOn.get();
    }

    private OptionalDouble approach(DomainEdge edge) {
        int spent = samples.size() - began;
        SamplePair gap = edge.gap();
        if (spent >= EDGE_BUDGET + LAST_CUTS
                && gap.width() <= Math.abs(gap.from().x())) {
            return OptionalDouble.empty();
        }
        boolean due = edge.cuts() == DomainEdge.LEAST_CUTS && spent < EDGE_BUDGET && probesPast < MOST_PROBES_PAST;
        OptionalDouble past = due ? edge.past(PROBES_PAST_EDGE) : OptionalDouble.empty();
        probesPast += past.isPresent() ? 1 : 0;
        return past.isPresent() ? past : edge.next();
    }

    /** Whether a level run that rises on one side only is long enough to be the minimum itself. */
    private boolean isFloor(Valley valley, Side rising) {
        Side outer = valley.opposite(rising);
        boolean stopped = outer.kind() == Kind.NON_FINITE
                || samples.settings().limits().isLimit(outer.end().x());
        double least = Math.max(
                rising.gap() / Tolerances.FAR_APART,
                samples.scales().fine(outer.end().x()));
        return valley.isLevel() && (!stopped || valley.width() >= least);
    }

    private Step<Verdict> floor(Valley valley, double level, Side rising) {
        Sample outer = valley.opposite(rising).end();
        boolean atLimit = samples.settings().limits().isLimit(outer.x());
        Sample bottom = valley.bottom();
        return asymptotes
                .examineLevel(bottom, level, rising.direction(), atLimit)
                .then(finding -> {
                    Side now = Valley.around(bottom, level, samples).side(rising.direction());
                    if (now.kind() != Kind.RISES) {
                        return run();
                    }
                    if (finding == AsymptoteCheck.Level.ASYMPTOTE) {
                        return Step.done(Verdict.of(atLimit ? StopReason.BOUNDARY : StopReason.ASYMPTOTE, outer));
                    }
                    SampleTriple bracket = new SampleTriple(
                            now.neighbour(), now.end().fx() == bottom.fx() ? now.end() : bottom, outer);
                    Verdict reached = atLimit ? Verdict.of(StopReason.BOUNDARY, outer) : Verdict.ofTriple(bracket);
                    return Step.done(reached.with(new Caveat.Level(now.end(), outer)));
                });
    }

    /** The valley ends at a limit, at the edge of the domain or at the largest double. At most its other side rises. */
    private Step<Verdict> atEnd(Valley valley, List<Side> rising) {
        if (rising.isEmpty()) {
            List<Side> edgeSides = valley.sides(Kind.NON_FINITE);
            List<Side> limits = valley.sides(Kind.LIMIT);
            boolean limitDecides = !limits.isEmpty()
                    && (edgeSides.isEmpty()
                            || valley.isLevel()
                            || edgeSides.get(0).neighbour().fx() != Double.NEGATIVE_INFINITY);
            return Step.done(
                    stopAt(limitDecides ? limits.get(0) : edgeSides.isEmpty() ? valley.ahead() : edgeSides.get(0)));
        }
        Side outer = valley.opposite(rising.get(0));
        BoundaryProbe check =
                inward != null && inward.isAt(outer.end()) ? inward : new BoundaryProbe(outer.end(), samples);
        inward = check;
        // If the other limit is lower, the rest of the inward check would be wasted.
        Limits limits = samples.settings().limits();
        OptionalDouble otherLimit = outer.kind() == Kind.LIMIT && check.probes() >= 2 && limits.isTwoSided()
                ? samples.unvisited(limits.end(-outer.direction()))
                : OptionalDouble.empty();
        double x = outer.end().x();
        double nearest =
                outer.kind() == Kind.NON_FINITE ? outer.gap() : samples.scales().resolution(x);
        Supplier<Step<Verdict>> stop = () -> Step.done(stopAt(outer));
        return Step.evaluateOrElse(
                otherLimit, this::run, () -> Step.iterateOrElse(check.next(rising.get(0), nearest), this::run, stop));
    }

    private Verdict stopAt(Side outer) {
        Sample end = outer.end();
        if (outer.kind() == Kind.NON_FINITE) {
            return Verdict.of(StopReason.NON_FINITE, outer.neighbour());
        }
        if (samples.settings().limits().isLimit(end.x())) {
            return Verdict.of(StopReason.BOUNDARY, end);
        }
        return asymptotes.atLargestDouble(end, outer.direction());
    }
}
