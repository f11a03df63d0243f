package dev.bracket.core.root;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.strategy.Caveat;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Gap;
import dev.bracket.core.strategy.Line;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.NoiseTest;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Verdict;
import java.util.Collection;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A change of sign that has been narrowed as far as asked. Says from the values around it whether it is a root. */
record Closure(Gap crossing, double scale, Samples samples) {
    /** A root shows within this share of the scale: f is then several times what it jumps by. */
    private static final double NEAR = 0x1p-20;

    /** A jump this small beside the values of f nearby is rounding. */
    private static final double ROUNDING = 0x1p-40;

    /** Noise and the rounding beside a pole are large too, but unlike a root they are not least at the change of sign. */
    boolean showsRoot() {
        double jump = Math.abs(crossing.from().fx()) + Math.abs(crossing.to().fx());
        double around =
                IntStream.of(-1, 1).mapToDouble(this::farthestInReach).max().orElseThrow();
        return around >= (isSteady() ? 2 : 1024) * jump || jump <= ROUNDING * largestWithin(scale);
    }

    private double farthestInReach(int direction) {
        Sample end = direction < 0 ? crossing.from() : crossing.to();
        return Math.abs(samples.endOfRun(
                        end, direction, sample -> sample.isFinite() && sample.distanceTo(end) <= 1.01 * reach())
                .fx());
    }

    private boolean isSteady() {
        double sign = Math.signum(crossing.to().fx());
        double[] values =
                samples
                        .within(
                                crossing.from().x() - 1.01 * reach(),
                                crossing.to().x() + 1.01 * reach())
                        .stream()
                        .filter(Sample::isFinite)
                        .mapToDouble(sample -> sign * sample.fx())
                        .toArray();
        return IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    }

    /** For a change of sign that does not show a root: noise, a pole or a jump. */
    Move judge() {
        Sample left = samples.at(crossing.from().x() - reach());
        Sample right = samples.at(crossing.to().x() + reach());
        OptionalDouble x = samples.vacancy(crossing.from().x() - reach());
        x = x.isPresent() ? x : samples.vacancy(crossing.to().x() + reach());
        if (x.isPresent()) {
            return Move.look(x.getAsDouble());
        }
        if (runsOff(crossing.from(), left) || runsOff(crossing.to(), right)) {
            return Verdict.across(Ending.POLE, crossing);
        }
        NoiseTest.Finding finding =
                left == null ? NoiseTest.Finding.CLEAN : new NoiseTest(left, -reach(), 0).run(samples);
        double jump = Math.abs(crossing.to().fx() - crossing.from().fx());
        return Move.lookOrElse(
                finding.wanted(),
                () -> finding.scatter() > jump / 8 ? noisy(finding.scatter()) : Verdict.across(Ending.JUMP, crossing));
    }

    /** The sign can be trusted only where |f| is well above the noise, so those places are closed in on. */
    private Move noisy(double scatter) {
        Sample nearest = crossing.nearerZero();
        double error = 0;
        for (int direction = -1; direction <= 1; direction += 2) {
            Sample unsure = samples.endOfRun(nearest, direction, sample -> Math.abs(sample.fx()) <= 3 * scatter);
            double sure = nearest.distanceTo(requireNonNullElse(samples.next(unsure, direction), unsure));
            double reached = Math.max(nearest.distanceTo(unsure), reach());
            OptionalDouble x = sure > 8 * reached
                    ? samples.vacancy(nearest.x() + direction * Line.geometricMean(sure, reached))
                    : OptionalDouble.empty();
            if (x.isPresent()) {
                return Move.look(x.getAsDouble());
            }
            error = Math.max(error, sure);
        }
        return Verdict.across(Ending.ROOT, crossing)
                .with(new Estimate(nearest, error, true))
                .with(new Caveat.Noise(scatter));
    }

    /** Beside a pole |f| is far larger than farther out or, if the pole is weak, grows all the way. Noise does neither. */
    private boolean runsOff(Sample end, @Nullable Sample farther) {
        if (farther == null) {
            return false;
        }
        Collection<Sample> between = samples.within(end.x(), farther.x());
        boolean hit = samples.within(crossing.from().x(), crossing.to().x()).stream()
                .anyMatch(sample -> Double.isInfinite(sample.fx()));
        boolean steady = (hit || between.size() > 3)
                && between.stream().allMatch(sample -> sample.fx() / farther.fx() >= 1 && sample.fx() / end.fx() <= 1);
        return Math.abs(end.fx()) > (steady ? 1.5 : 1e4) * Math.abs(farther.fx());
    }

    private double reach() {
        return Math.max(NEAR * scale, 64 * crossing.width());
    }

    private double largestWithin(double distance) {
        return samples
                .within(crossing.from().x() - 1.01 * distance, crossing.to().x() + 1.01 * distance)
                .stream()
                .filter(Sample::isFinite)
                .mapToDouble(sample -> Math.abs(sample.fx()))
                .max()
                .orElse(0);
    }
}
