package dev.bracket.core.root;

import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Settles one change of sign. Without refinement that only means getting past any non-finite values in it. */
public final class RootSolver implements Strategy {
    public static final double DEFAULT_XTOL = 4 * Math.ulp(1.0);

    private static final int MOST_PROBES_IN_A_HOLE = 40;

    private final Plan plan;
    private final Samples samples;
    private final boolean refine;
    private final double firstWidth;
    private final RootSteps steps;
    private final List<Sample> former = new ArrayList<>();
    private Sample moved;
    private Sample other;
    private double xtol;
    private int probesInHole;

    RootSolver(Gap crossing, Plan plan, Samples samples, boolean refine) {
        this.plan = plan;
        this.samples = samples;
        this.refine = refine;
        firstWidth = crossing.width();
        steps = new RootSteps(firstWidth);
        xtol = plan.xtol();
        moved = crossing.nearerZero();
        other = moved.equals(crossing.from()) ? crossing.to() : crossing.from();
        Sample behind = samples.next(moved, moved.x() < other.x() ? -1 : 1);
        if (behind != null && behind.isFinite() && Math.signum(behind.fx()) == Math.signum(moved.fx())) {
            former.add(behind);
        }
    }

    @Override
    public Move next() {
        List<Sample> inside = narrow();
        Optional<Sample> zero =
                inside.stream().filter(sample -> sample.fx() == 0).findFirst();
        if (zero.isPresent()) {
            return root(new Gap(zero.get(), zero.get()), true);
        }
        if (crossing().width() <= tolerance() || (!refine && inside.isEmpty())) {
            return close();
        }
        if (!inside.isEmpty()) {
            return aroundHole(inside.get(0), inside.get(inside.size() - 1));
        }
        double x = steps.next(moved, other, former);
        // A step to just past the root closes the far side too.
        double least = plan.integer() ? 0.5 : Math.max(0.9 * xtol * Math.abs(x), Double.MIN_VALUE);
        double kept = Math.max(
                crossing().from().x() + least, Math.min(x, crossing().to().x() - least));
        boolean usable = Line.isBetween(kept, moved.x(), other.x());
        return Move.lookOrElse(samples.vacancy(usable ? kept : crossing().partWay(0.5)), this::close);
    }

    @Override
    public Verdict cutShort(Ending cap) {
        return narrow().isEmpty() ? root(crossing(), false) : Verdict.of(cap, null);
    }

    /** Takes in the samples between the ends, and returns those that have no sign. */
    private List<Sample> narrow() {
        for (Sample sample : List.copyOf(samples.within(moved.x(), other.x()))) {
            if (Crossings.hasSign(sample) && Line.isBetween(sample.x(), moved.x(), other.x())) {
                boolean sameSide = Math.signum(sample.fx()) == Math.signum(moved.fx());
                former.add(0, sameSide ? moved : other);
                other = sameSide ? other : moved;
                moved = sample;
            }
        }
        return samples.within(moved.x(), other.x()).stream()
                .filter(sample -> !Crossings.hasSign(sample))
                .toList();
    }

    /** The hole may be a single point, so the first probes go right beside it. Then its edges are halved in turn. */
    private Move aroundHole(Sample first, Sample last) {
        Gap left = new Gap(first, crossing().from());
        Gap right = new Gap(last, crossing().to());
        Gap wider = left.width() >= right.width() ? left : right;
        double beside =
                Math.max(0.4 * xtol * Math.abs(first.x()), first.x() == 0 ? 0x1p-70 * firstWidth : Math.ulp(first.x()));
        boolean single = first.equals(last);
        if (single && wider.width() <= 2 * beside) {
            return close();
        }
        OptionalDouble x = probesInHole++ < MOST_PROBES_IN_A_HOLE
                ? samples.vacancy(wider.partWay(single ? beside / wider.width() : 0.5))
                : OptionalDouble.empty();
        return Move.lookOrElse(
                x,
                () -> Verdict.across(
                        Double.isInfinite(first.fx()) && wider.width() + first.distanceTo(last) < 0x1p-16 * firstWidth
                                ? Ending.POLE
                                : Ending.NON_FINITE,
                        crossing()));
    }

    private Move close() {
        if (!refine || plan.integer()) {
            return root(crossing(), true);
        }
        double scale = Math.max(Math.min(Math.abs(moved.x()), 100), Math.min(1, firstWidth));
        Closure closure = new Closure(crossing(), Math.max(scale, 0x1p-16 * Math.abs(moved.x())), samples);
        if (closure.showsRoot()) {
            return root(crossing(), true);
        }
        if (xtol > DEFAULT_XTOL) {
            // A loose tolerance must not make a steep root look like a jump.
            xtol = DEFAULT_XTOL;
            return next();
        }
        return closure.judge();
    }

    private Verdict root(Gap crossing, boolean converged) {
        Verdict root = Verdict.across(Ending.ROOT, crossing);
        return refine ? root.with(new Estimate(crossing.nearerZero(), crossing.width(), converged)) : root;
    }

    private Gap crossing() {
        return moved.x() < other.x() ? new Gap(moved, other) : new Gap(other, moved);
    }

    private double tolerance() {
        return plan.integer()
                ? 1
                : Math.max(xtol * Math.min(Math.abs(moved.x()), Math.abs(other.x())), Double.MIN_NORMAL);
    }
}
