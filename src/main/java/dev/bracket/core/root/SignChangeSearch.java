package dev.bracket.core.root;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.auto.Descent;
import dev.bracket.core.auto.DomainEdge;
import dev.bracket.core.auto.ExpandingSteps;
import dev.bracket.core.auto.LocalSearch;
import dev.bracket.core.model.Abscissas;
import dev.bracket.core.model.Accuracy;
import dev.bracket.core.model.Caveat;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Starts;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Valley;
import dev.bracket.core.model.Valley.Kind;
import dev.bracket.core.model.Valley.Side;
import dev.bracket.core.model.Verdict;
import dev.bracket.core.refine.Refinement;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The methods that look for a change of sign where none is known. Each follows |f|, and so may also find a root at which
 * f only touches zero.
 */
final class SignChangeSearch {
    private static final int MOST_SECANTS = 10;

    /** A secant step is lengthened by this factor, so that it crosses the root and does not creep up on it. */
    private static final double OVERSHOOT = 1.2;

    /** Where f is nearly level the secant says little, so a step is at most so many times the last. */
    private static final double MOST_GROWTH = 30;

    /** A nearer root is looked for with at most so many evaluations in each direction. */
    private static final int MOST_PROBES = 6;

    /** Beside a root at a default start, the sign of f is read at this share of the way to the other start. */
    private static final double INSIDE_START = 0x1p-14;

    static final Verdict NOTHING = Verdict.of(StopReason.NO_ROOT, null);

    private final Samples samples;
    private final Samples magnitudes;

    SignChangeSearch(Samples samples) {
        this.samples = samples;
        this.magnitudes = samples.magnitudes();
    }

    /** Many equations have the trivial root 0. A sample just beside it shows any other change of sign, which is then preferred. */
    static OptionalDouble insideDefaultStart(Samples samples) {
        Starts starts = samples.settings().starts();
        for (double x : new double[] {starts.first(), starts.second()}) {
            Sample start = samples.settings().isDefaultStart(x) ? samples.at(x) : null;
            double inside = Abscissas.partWay(x, x == starts.first() ? starts.second() : starts.first(), INSIDE_START);
            if (start != null && start.fx() == 0 && !samples.contains(inside)) {
                return samples.unvisited(inside);
            }
        }
        return OptionalDouble.empty();
    }

    /** Goes towards smaller |f|: by the secant method while that falls steadily, and then as method {@code auto} would. */
    Step<Verdict> downhill(int known) {
        return secants(1, () -> LocalSearch.of(magnitudes, known).then(this::touching));
    }

    Step<Verdict> into(SampleTriple dip) {
        return Descent.into(dip, magnitudes).then(this::touching);
    }

    private Step<Verdict> secants(int count, Supplier<Step<Verdict>> after) {
        if (count > MOST_SECANTS || magnitudes.isFeatureless()) {
            return after.get();
        }
        Valley valley = Valley.around(requireNonNull(magnitudes.best()), 0, magnitudes);
        if (valley.isLevel()
                || valley.sides(Kind.OPEN).isEmpty()
                || valley.sides(Kind.RISES).isEmpty()) {
            return after.get();
        }
        Side behind = valley.sides(Kind.RISES).get(0);
        double growth = OVERSHOOT * valley.bottom().fx() / behind.rise();
        // Secants that keep falling short, as at a multiple root, are lengthened up to a doubling.
        double step = behind.gap() * Math.max(Math.min(2, 2 * growth * (count - 1)), Math.min(growth, MOST_GROWTH));
        OptionalDouble x = magnitudes.unvisited(
                magnitudes.settings().limits().clamp(valley.bottom().x() - behind.direction() * step));
        return Step.iterateOrElse(x, () -> secants(count + 1, after), after);
    }

    /**
     * Looks for a root that is nearer to the start than this one: at its mirror image, in the widest gap between the two,
     * and wherever |f| rose on the way. If this root is {@code beyond} zero or a pole, it also looks outward on the
     * start's own side.
     */
    Step<Verdict> nearerThan(Sample root, boolean beyond) {
        double start = magnitudes.settings().starts().first();
        int away = root.x() < start ? 1 : -1;
        ExpandingSteps expansion = new ExpandingSteps(magnitudes);
        Supplier<OptionalDouble> outward = () -> {
            Sample end = magnitudes.outermost(away);
            boolean falls = end.isLowerThan(requireNonNullElse(magnitudes.next(end, -away), end));
            return beyond && falls && expansion.strides() < MOST_PROBES
                    ? expansion.next(away, 0)
                    : OptionalDouble.empty();
        };
        return Step.evaluate(magnitudes.snap(magnitudes.settings().limits().clamp(start - (root.x() - start))))
                .then(mirror -> between(root, SamplePair.widestIn(magnitudes.within(mirror.x(), root.x())), 0))
                .then(nothing -> Step.evaluateWhile(outward, () -> Step.done(NOTHING)));
    }

    private Step<Verdict> between(Sample root, SamplePair byDefault, int probes) {
        Starts starts = magnitudes.settings().starts();
        List<Sample> way = magnitudes.within(starts.first(), root.x());
        double wide = magnitudes.scales().coarse(root.x());
        SamplePair gap = IntStream.range(1, way.size())
                .mapToObj(i -> new SamplePair(way.get(i - 1), way.get(i)))
                .filter(each -> each.from().isLowerThan(each.to()) && each.to().distanceTo(root) > wide)
                .findFirst()
                .orElse(probes == 0 ? byDefault : null);
        if (gap == null || probes == MOST_PROBES) {
            return Step.done(NOTHING);
        }
        boolean crosses = starts.side() * root.x() < 0
                && (probes == 0 || starts.side() * gap.to().x() <= 0);
        double x = crosses
                ? Tolerances.FINE
                        * requireNonNull(magnitudes.get(magnitudes.beside(0, (int) starts.side())))
                                .x()
                : gap.partWay(0.5);
        return Step.evaluateOrElse(
                magnitudes.unvisited(x), () -> between(root, byDefault, probes + 1), () -> Step.done(NOTHING));
    }

    /** Strides outward on both sides in turn, up to the limits or to where f is no longer finite. */
    Step<Verdict> outward() {
        int forward = magnitudes.settings().starts().direction();
        return magnitudes.isFeatureless()
                ? Step.done(NOTHING)
                : outward(forward, new ExpandingSteps(magnitudes), new ExpandingSteps(magnitudes), false);
    }

    private Step<Verdict> outward(int direction, ExpandingSteps next, ExpandingSteps other, boolean otherEnded) {
        // A start may have hit a pole, so one stride is taken whatever the last value was.
        boolean open = magnitudes.outermost(direction).isFinite() || next.strides() == 0;
        OptionalDouble x = open ? next.next(direction, 0) : OptionalDouble.empty();
        return Step.iterateOrElse(
                x,
                () -> outward(-direction, other, next, false),
                () -> otherEnded ? Step.done(NOTHING) : outward(-direction, other, next, true));
    }

    /** The gaps, each from its finite end, in which f becomes NaN. Overflow far from the starts is left out. */
    List<SamplePair> edges() {
        List<Sample> row = magnitudes.all();
        SearchSettings settings = magnitudes.settings();
        return IntStream.range(1, row.size())
                .filter(i -> row.get(i - 1).isFinite() != row.get(i).isFinite())
                .mapToObj(i -> row.get(i).isFinite()
                        ? new SamplePair(row.get(i), row.get(i - 1))
                        : new SamplePair(row.get(i - 1), row.get(i)))
                .filter(gap -> Double.isNaN(gap.to().fx())
                        && Math.abs(gap.from().x() - settings.starts().first())
                                <= settings.starts().span() / Tolerances.FINE)
                .sorted(Comparator.comparingDouble(
                        gap -> Math.abs(gap.from().x() - settings.starts().first())))
                .toList();
    }

    /** A root can lie just before an edge, or be the edge itself, as for a square root. */
    Step<Verdict> toEdge(SamplePair gap) {
        DomainEdge edge = new DomainEdge(gap, magnitudes);
        return edge.stepOver().then(hole -> hole ? Step.done(NOTHING) : follow(edge));
    }

    private Step<Verdict> follow(DomainEdge edge) {
        SamplePair gap = edge.gap();
        boolean fallsToZero = fallsToZero(gap);
        if (fallsToZero && gap.width() <= magnitudes.scales().lastBit(gap.from().x())) {
            // From far away any small value at an edge looks like a fall to zero, so f is checked close by.
            double x = gap.from().x();
            double near = magnitudes.scales().fine(x);
            boolean afar = requireNonNull(furtherInside(gap)).distanceTo(gap.from()) > 2 * near;
            Sample signed = requireNonNull(samples.at(x));
            return Step.evaluateOrElse(
                    afar
                            ? samples.unvisited(
                                    x + Math.copySign(near, x - gap.to().x()))
                            : OptionalDouble.empty(),
                    () -> follow(edge),
                    () -> Step.done(Verdict.of(StopReason.TOUCHING, signed)
                            .with(new Estimate(signed, Tolerances.TIE_FACTOR * gap.width(), true))));
        }
        return Step.evaluateOrElse(
                fallsToZero ? edge.cut() : edge.next(),
                () -> edge.hideRounding().then(hidden -> hidden ? Step.done(NOTHING) : follow(edge)),
                () -> Step.done(NOTHING));
    }

    private boolean fallsToZero(SamplePair gap) {
        Sample furtherInside = furtherInside(gap);
        return furtherInside != null
                && gap.from().fx() > 0
                && Tolerances.STEEP * gap.from().fx() < furtherInside.fx();
    }

    private @Nullable Sample furtherInside(SamplePair gap) {
        return magnitudes.nearest(
                gap.from(),
                gap.from().x() < gap.to().x() ? -1 : 1,
                sample -> Scales.isOtherScale(sample.distanceTo(gap.from()), gap.width()));
    }

    /**
     * Whether a minimum of |f| is a root. It is refined to the last bit whatever the tolerance, since only then can it be
     * told from zero.
     */
    private Step<Verdict> touching(Verdict dip) {
        if (dip.bracket() == null) {
            return Step.done(NOTHING);
        }
        return Refinement.of(dip, Accuracy.relative(Tolerances.ROOT_XTOL), 0, magnitudes)
                .map(refined -> {
                    Estimate lowest = refined.estimate();
                    if (lowest == null || !lowest.converged() || refined.caveat() instanceof Caveat.Level) {

                        return NOTHING;
                    }
                    Sample bottom = lowest.point();
                    Valley valley = Valley.around(bottom, 0, magnitudes);
                    double blur = refined.caveat() instanceof Caveat.Noise noise ? noise.scatter() : 0;
                    boolean reachesZero = valley.isEnclosed()
                            && lowest.error() <= magnitudes.scales().length(bottom.x())
                            && bottom.fx() > 0
                            && bottom.fx()
                                    <= magnitudes
                                            .settings()
                                            .abscissas()
                                            .allowance(Math.max(
                                                    blur,
                                                    Tolerances.TIE_FACTOR
                                                            * Math.min(
                                                                    valley.ahead()
                                                                            .rise(),
                                                                    valley.behind()
                                                                            .rise())));
                    Sample signed = requireNonNull(samples.at(bottom.x()));
                    return reachesZero
                            ? Verdict.of(StopReason.TOUCHING, signed)
                                    .with(new Estimate(signed, lowest.error(), true))
                                    .with(refined.caveat())
                            : NOTHING;
                });
    }
}
