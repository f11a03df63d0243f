package dev.bracket.core.diagnosis;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.diagnosis.Reading.Shape;
import dev.bracket.core.strategy.Bisection;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Scales;
import dev.bracket.core.strategy.Step;
import dev.bracket.core.strategy.Verdict;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says what a change of sign is, once it has been narrowed as far as asked: a root, noise, a jump, a pole or a hole. */
public final class SignChange {
    /** The slope is taken from a sample so many widths of the crossing away, where the ends' own error is small. */
    private static final double WIDTHS = 16;

    /** The step across a simple root is the slope times the width, to within this factor. */
    private static final double AGREEMENT = 4;

    /** A side tends to zero if its limit is within this share of the step between the two signs. */
    private static final double TO_ZERO = 0.25;

    /** Across a wide crossing that factor could hide a jump, so there only this much is allowed. */
    private static final double STRAIGHT = 1.5;

    /** Scatter of this share of the step could have caused it. */
    private static final double CAUSE = 1.0 / 8;

    private final Gap crossing;
    private final Sample end;
    private final double step;
    private final Samples samples;
    private final Scales scales;

    public SignChange(Gap crossing, Samples samples) {
        this.crossing = crossing;
        this.end = crossing.nearerZero();
        this.step = Math.abs(crossing.to().fx() - crossing.from().fx());
        this.samples = samples;
        this.scales = samples.scales();
    }

    /** The noise that the samples within the blur already show: they go up and down, or are level on both sides. */
    private double evidentNoise(double blur) {
        if (!(blur <= scales.wide(end.x()))) {
            return 0;
        }
        double reach = Math.max(2 * blur, scales.rounding(end.x()));
        List<Sample> row = samples.within(end.x() - reach, end.x() + reach);
        boolean treads = blur <= scales.near(end.x()) && isTread(crossing.from(), -1) && isTread(crossing.to(), 1);
        return treads
                ? step
                : NoiseEstimate.disorder(row.stream().filter(Sample::isFinite).toList());
    }

    private boolean isTread(Sample from, int direction) {
        Sample next = samples.next(from, direction);
        return next != null && next.fx() == from.fx();
    }

    /** Whether the crossing is already as narrow as rounding lets it be. A step that the slope accounts for is not. */
    public boolean isLostInRounding() {
        if (!crossing.holdsRoot() || crossing.width() > scales.wide(end.x())) {
            return false;
        }
        double blur = blur();
        return blur > AGREEMENT * crossing.width() && evidentNoise(blur) > CAUSE * step;
    }

    /** A root, if the growth of f just outside the crossing accounts for the step across it. */
    @Nullable
    public Step<Verdict> plainRoot() {
        if (samples.plan().integer()) {
            return Step.done(root());
        }
        PowerLaw.Outlook outlook = PowerLaw.outlook(samples, new Sample(end.x(), 0), 2 * crossing.width(), 2 * step, 0);
        // A slope that is too steep, and seen only from afar, may hide a jump.
        boolean close = crossing.width() <= outlook.nearness() * scales.near(end.x());
        boolean plain = (close && outlook.surprise(1) <= AGREEMENT) || outlook.predicts(AGREEMENT);
        return plain ? RootError.ofPlain(crossing, samples) : null;
    }
    /** A root, if the crossing is no steeper than the ground outside it. A pole or a jump is steeper at any width. */
    public @Nullable Step<Verdict> gentleRoot() {
        PowerLaw.Outlook outlook = PowerLaw.outlook(samples, new Sample(end.x(), 0), crossing.width(), step, 0);
        return outlook.steepness() <= STRAIGHT ? RootError.ofPlain(crossing, samples) : null;
    }

    /** How far from the crossing f has clearly outgrown the step, by the slope to the first sample where it has. */
    private double blur() {
        double blur = Double.POSITIVE_INFINITY;
        for (int direction = -1; direction <= 1; direction += 2) {
            Sample clear = samples.nearest(end, direction, sample -> !(Math.abs(sample.fx()) < AGREEMENT * step));
            Sample last = clear == null ? null : samples.next(clear, -direction);
            if (clear != null && last != null && clear.isFinite()) {
                blur = Math.min(
                        blur, Math.max(end.distanceTo(last), end.distanceTo(clear) * (step / Math.abs(clear.fx()))));
            }
        }
        return Math.max(blur, crossing.width());
    }

    /** Small steps are mostly rounding, which is the cheapest to show. All else is read from a {@link Ladder} on each side. */
    public Step<Verdict> judge() {
        double blur = blur();
        double evident = evidentNoise(blur);
        if (evident > CAUSE * step) {
            return RootError.inNoise(crossing, Math.max(evident, step), samples);
        }
        if (blur > scales.near(end.x())) {
            return readSides();
        }
        return noisyOr(Math.max(AGREEMENT * blur, WIDTHS * crossing.width()), () -> {
            Step<Verdict> plain = plainRoot();
            return plain != null ? plain : readSides();
        });
    }

    private Step<Verdict> readSides() {
        return read(-1).then(left -> left.is(Shape.POLE) || left.is(Shape.HOLE)
                ? decide(left, left)
                : read(1).then(right -> decide(left, right)));
    }

    private Step<Reading> read(int direction) {
        Sample from = direction < 0 ? crossing.from() : crossing.to();
        return Ladder.fromRoot(samples, from, direction * Math.max(crossing.width(), scales.lastBit(from.x())));
    }

    private Step<Verdict> decide(Reading left, Reading right) {
        if (right.is(Shape.POLE)) {
            // In the core of a pole whose denominator cancels, the sign changes at random.
            return Step.done(Verdict.across(Ending.POLE, crossing).with(new Estimate(end, right.core(), true)));
        }
        if (right.is(Shape.HOLE)) {
            return Step.done(stepOver(end, right, samples));
        }
        if (tendsToZero(left, right) && tendsToZero(right, left)) {
            return Step.done(root());
        }
        double heard = Math.max(left.scatter(), right.scatter());
        if (heard > CAUSE * step) {
            return RootError.inNoise(crossing, Math.max(heard, step), samples);
        }
        return noisyOr(scales.near(end.x()), () -> Step.done(Verdict.across(Ending.JUMP, crossing)));
    }

    /** Rounding scatters the values at a multiple pole just as at a multiple root. But there |f| falls away on both sides. */
    public static Verdict unlessAtPole(Verdict root, Samples samples) {
        Sample place = root.location();
        if (place == null
                || root.estimate() == null
                || root.ending() == Ending.POLE
                || place.fx() == 0
                || samples.plan().integer()) {
            return root;
        }
        double wide = samples.scales().wide(place.x());
        Sample left = PowerLaw.beyond(samples, place, wide, -1);
        Sample right = left == null || !Bisection.dwarfs(Math.abs(place.fx()), Math.abs(left.fx()))
                ? null
                : PowerLaw.beyond(samples, place, wide, 1);
        if (left == null || right == null || !Bisection.dwarfs(Math.abs(place.fx()), Math.abs(right.fx()))) {
            return root;
        }
        Gap crossing = requireNonNullElse(root.crossing(), new Gap(left, right));
        Verdict pole =
                crossing.holdsRoot() ? Verdict.across(Ending.POLE, crossing, place) : Verdict.of(Ending.NO_ROOT, place);
        return pole.with(new Estimate(place, wide, false));
    }

    /** Hides a hole, in which neither a zero nor a change of sign means anything. */
    static Verdict stepOver(Sample place, Reading hole, Samples samples) {
        samples.hide(place.x() - hole.core(), place.x() + hole.core());
        return Verdict.of(Ending.NO_ROOT, samples.isHidden(place.x()) ? null : place);
    }

    /** A side that has no room to show is taken to do as the other. */
    private boolean tendsToZero(Reading side, Reading other) {
        return Math.abs((side.is(Shape.UNKNOWN) ? other : side).limit()) <= TO_ZERO * step;
    }

    /** A step of rounding is like a jump, except that more of them follow on either side. */
    private Step<Verdict> noisyOr(double spacing, Supplier<Step<Verdict>> otherwise) {
        double negligible = CAUSE * CAUSE * step;
        return NoiseEstimate.beside(crossing.from(), -spacing, negligible, samples)
                .then(left -> left > CAUSE * step
                        ? Step.done(left)
                        : NoiseEstimate.beside(crossing.to(), spacing, negligible, samples))
                .then(scatter -> scatter > CAUSE * step
                        ? RootError.inNoise(crossing, Math.max(scatter, step), samples)
                        : otherwise.get());
    }

    /** An end is infinite, or NaN lies between them. That is a pole if it is narrow, and f infinite or growing. */
    public Verdict notFinite() {
        Sample from =
                crossing.from().isFinite() ? crossing.from() : samples.nearest(crossing.from(), -1, Sample::isFinite);
        Sample to = crossing.to().isFinite() ? crossing.to() : samples.nearest(crossing.to(), 1, Sample::isFinite);
        if (from == null || to == null || !new Gap(from, to).holdsRoot()) {
            return Verdict.of(Ending.NO_ROOT, end);
        }
        Sample outside = PowerLaw.beyond(samples, end, scales.near(end.x()), end.equals(crossing.from()) ? -1 : 1);
        boolean grows = outside != null && Math.abs(end.fx()) > 2 * Math.abs(outside.fx());
        boolean infinite = !crossing.holdsRoot() && from.distanceTo(to) <= scales.wide(end.x());
        boolean pole = infinite || (grows && crossing.width() <= scales.near(end.x()));
        return Verdict.across(pole ? Ending.POLE : Ending.NON_FINITE, new Gap(from, to), end);
    }

    private Verdict root() {
        return Verdict.across(Ending.ROOT, crossing).with(new Estimate(end, crossing.width(), true));
    }
}
