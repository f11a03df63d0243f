package dev.bracket.core.root;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.check.Bounds;
import dev.bracket.core.model.Accuracy;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Limits;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.Samples;
import dev.bracket.core.model.Scales;
import dev.bracket.core.model.SearchSettings;
import dev.bracket.core.model.Step;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Tolerances;
import dev.bracket.core.model.Verdict;
import dev.bracket.core.model.Verdict.End;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The option {@code margin}. On each side of a minimum, it steps outward until f is worse by the margin, and then finds
 * that crossing as a root.
 */
public final class MarginInterval {
    /**
     * A step aims this factor past where a parabola would cross. A known sample within the second factor of that serves
     * instead.
     */
    private static final double OVERSHOOT = 1.1;

    private static final double LEEWAY = 1.5;

    /** The search gives up so many times further out than the problem is long. */
    private static final double ENDLESS = 1e100;

    private final Sample best;
    private final double margin;
    private final Samples samples;

    private MarginInterval(Sample best, double margin, Samples samples) {
        this.best = best;
        this.margin = margin;
        this.samples = samples;
    }

    public static Step<Verdict> of(
            Verdict found, DoubleUnaryOperator marginAt, @Nullable Bounds bounds, Samples samples) {
        Estimate at = found.estimate();
        if (at == null || !found.isAnswer()) {
            return Step.done(found);
        }
        double margin = marginAt.applyAsDouble(at.point().fx());
        if (margin == 0) {
            End optimum = new End(at.point().x(), StopReason.ROOT);
            return Step.done(found.within(optimum, optimum));
        }
        MarginInterval search = new MarginInterval(at.point(), margin, samples);
        return search.end(-1, bounds)
                .then(from -> search.end(1, bounds).map(to -> found.within(from, to)))
                .ifCapped(cap -> found);
    }

    private Step<End> end(int direction, @Nullable Bounds bounds) {
        HiddenRidge ridge = new HiddenRidge(best, best.fx() + margin, samples, bounds);
        return walk(best, direction, 0).then(end -> orBeforeRidge(end, direction, ridge));
    }

    private Step<End> orBeforeRidge(End end, int direction, HiddenRidge ridge) {
        OptionalDouble x = ridge.next(end.x());
        return x.isEmpty()
                ? Step.done(end)
                : Step.evaluate(x.getAsDouble())
                        .then(sample -> sample.fx() - best.fx() < margin ? Step.done(end) : walk(best, direction, 0))
                        .then(nearer -> orBeforeRidge(nearer, direction, ridge));
    }

    private Step<End> walk(Sample start, int direction, int strides) {
        Sample inside = start;
        Sample next = samples.next(inside, direction);
        while (next != null && best.distanceTo(next) <= LEEWAY * reach(inside, strides)) {
            if (!(next.fx() - best.fx() < margin)) {
                return narrow(inside, next);
            }
            inside = next;
            next = samples.next(inside, direction);
        }
        Limits limits = samples.settings().limits();
        double distance = reach(inside, strides);
        double wanted = best.x()
                + direction
                        * (Double.isFinite(distance)
                                ? distance
                                : Math.max(
                                        samples.scales().coarse(best.x()),
                                        growth(strides + 2) * best.distanceTo(inside)));
        if (inside.x() == limits.end(direction)
                || best.distanceTo(inside) > ENDLESS * samples.scales().length(best.x())) {
            return Step.done(new End(direction < 0 ? limits.min() : limits.max(), StopReason.BOUNDARY));
        }
        Sample reached = inside;
        return Step.evaluate(limits.clamp(
                        wanted == inside.x() ? Math.nextAfter(wanted, direction * Double.POSITIVE_INFINITY) : wanted))
                .then(sample -> sample.fx() - best.fx() < margin
                        ? walk(sample, direction, isClosingIn(reached, sample) ? 0 : strides + 1)
                        : narrow(reached, sample));
    }

    /** While each step halves what is missing of the margin, longer ones would only risk passing a ridge. */
    private boolean isClosingIn(Sample before, Sample after) {
        return linearised(after).fx() > linearised(before).fx() / 2;
    }

    /** Whether f has risen and then all but stopped rising, somewhere on the way to this sample. */
    private boolean hasLevelledOff(Sample inside) {
        List<Sample> row = samples.within(best.x(), inside.x());
        return IntStream.range(1, row.size()).anyMatch(i -> {
            double rise = row.get(i - 1).fx() - best.fx();
            return best.distanceTo(row.get(i)) >= Tolerances.SAME_SIZE * best.distanceTo(row.get(i - 1))
                    && rise > Tolerances.SHALLOW * margin
                    && Math.abs(row.get(i).fx() - row.get(i - 1).fx()) <= Tolerances.IN_LINE * rise;
        });
    }

    /** How far from the minimum the next point should be; infinite while f has not risen. */
    private double reach(Sample inside, int strides) {
        double rise = inside.fx() - best.fx();
        return rise > Scales.significant(best.fx(), 0)
                ? best.distanceTo(inside) * Math.max(growth(strides), OVERSHOOT * Math.sqrt(margin / rise))
                : Double.POSITIVE_INFINITY;
    }

    /** The steps grow slowly at first, so as not to jump over a ridge, and then fast enough for any scale. */
    private static double growth(int strides) {
        return Math.pow(2, strides * strides / 4.0);
    }

    /** Solves for the square root of the rise, which is nearly linear in x. A NaN counts as worse than the margin. */
    private Step<End> narrow(Sample inside, Sample outside) {
        SearchSettings settings = samples.settings();
        // The tolerance is a share of the distance from the minimum, so that it does not depend on where the origin is.
        double share = Math.min(1, best.distanceTo(inside) / Math.abs(inside.x() == 0 ? 1 : inside.x()));
        double xtol = Math.max(
                Tolerances.ROOT_XTOL, share * Math.min(settings.tolerance().xtol(), Tolerances.CANCELLED));
        Accuracy asked = new Accuracy(xtol, settings.tolerance().xatol(), 0);
        Samples view = new Samples(settings.with(settings.starts(), asked, List.of()));
        samples.within(best.x(), outside.x()).forEach(sample -> view.add(linearised(sample)));
        SamplePair crossing = new SamplePair(linearised(inside), linearised(outside)).leftToRight();
        Step<Verdict> root = crossing.nearerZero().fx() == 0
                ? Step.done(Verdict.across(StopReason.ROOT, crossing))
                : RootRefinement.of(crossing, true, view);
        return follow(root, view).map(found -> {
            Sample place = requireNonNullElse(found.location(), inside);
            Sample past = samples.next(place, outside.x() < best.x() ? -1 : 1);
            boolean edge = !place.isFinite() || (past != null && Double.isNaN(past.fx()) && !found.isAnswer());
            Estimate at = found.estimate();
            boolean smooth = found.reason() == StopReason.ROOT
                    && (at == null || at.error() <= Math.max(asked.xatol(), Tolerances.FINE * best.distanceTo(place)));
            if (!smooth && hasLevelledOff(place)) {
                return new End(place.x(), StopReason.JUMP);
            }
            return new End(place.x(), edge ? StopReason.NON_FINITE : StopReason.ROOT);
        });
    }

    private Step<Verdict> follow(Step<Verdict> step, Samples view) {
        if (!(step instanceof Step.Ask<Verdict> ask)) {
            return step;
        }
        return Step.evaluate(ask.x()).then(sample -> {
            if (!view.contains(sample.x())) {
                view.add(linearised(sample));
            }
            return follow(ask.resume().apply(linearised(sample)), view);
        });
    }

    private Sample linearised(Sample sample) {
        double rise = Double.isNaN(sample.fx()) ? Double.POSITIVE_INFINITY : Math.max(0, sample.fx() - best.fx());
        return new Sample(sample.x(), Math.sqrt(rise) - Math.sqrt(margin));
    }
}
