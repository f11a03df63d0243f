package dev.bracket.core.refine;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.strategy.Caveat;
import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Estimate;
import dev.bracket.core.strategy.Ladder;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.NoiseTest;
import dev.bracket.core.strategy.Plan;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Trio;
import dev.bracket.core.strategy.Valley;
import dev.bracket.core.strategy.Valley.Kind;
import dev.bracket.core.strategy.Valley.Side;
import dev.bracket.core.strategy.Verdict;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Goes from one bracket to its minimum, says how far off that may be, and notices when there is none. */
final class Refinement {
    /** Above this, the size of x is taken for an offset, as in a date, and does not loosen the tolerance. */
    private static final double LARGEST_SCALE = 100;

    /** Near zero the tolerance stops shrinking at this fraction of the problem's scale, times xtol. */
    private static final double FLOOR = 1e-3;

    /** A ladder fits in the bracket only if its unit is at most this share of it. */
    private static final double TINY = 0x1p-16;

    private static final double LAST_BIT = Math.ulp(1.0);

    private static final int MOST_OUTWARD = 16;

    private final Plan plan;
    private final Samples samples;
    private final Verdict found;
    private final Trio bracket;
    private final double width;
    private final Narrowing narrowing;
    private final Bumps bumps;
    private Sample best;
    private double from;
    private double to;
    private double xtol;
    private double noise;
    private int outwardProbes;

    /** {@code noise} is the scatter that is already known, or 0. */
    Refinement(Verdict found, Plan plan, Samples samples, double noise) {
        this.noise = noise;
        this.plan = plan;
        this.samples = samples;
        this.found = found;
        bracket = requireNonNull(found.bracket());
        width = bracket.a().distanceTo(bracket.c());
        narrowing = new Narrowing(plan, samples);
        bumps = new Bumps(samples, Math.max(0x1p-17 * Math.min(width, LARGEST_SCALE), 0x1p-24 * width));
        best = bracket.b();
        from = bracket.a().x();
        to = bracket.c().x();
        xtol = plan.xtol();
    }

    Move next() {
        Valley valley = settle();

        if (plan.integer()) {
            return Move.lookOrElse(narrow(valley), () -> neighbours(valley));
        }
        Supplier<Move> goOn = () -> Move.lookOrElse(narrow(valley), () -> examine(valley));
        return noise > 0 ? roughPoleOr(valley, goOn) : heeding(bumps.check(best, level(), from, to), goOn);
    }

    /** The outcome if no more may be evaluated. */
    Verdict soFar() {
        return verdict(settle(), false);
    }

    /** Finds the best sample. Ties and noise can lead out of the bracket, and the ground covered grows with them. */
    private Valley settle() {
        while (true) {
            best = samples.lowestWithin(from, to, best);
            Valley valley = Valley.around(best, level(), samples, plan);
            double left = Math.min(from, valley.side(-1).outermost().x());
            double right = Math.max(to, valley.side(1).outermost().x());
            if (left == from && right == to) {
                return valley;
            }
            from = left;
            to = right;
        }
    }

    private OptionalDouble narrow(Valley valley) {
        Treads treads = new Treads(valley, samples);
        OptionalDouble x = outwardProbes < MOST_OUTWARD ? treads.outward(plan) : OptionalDouble.empty();
        outwardProbes += x.isPresent() ? 1 : 0;
        x = x.isPresent() ? x : narrowing.next(valley, level(), tolerance());
        return x.isEmpty() && isPlateau(valley) ? treads.next() : x;
    }

    private Move neighbours(Valley valley) {
        return Move.lookOrElse(
                samples.vacancy(best.x() - 1),
                () -> Move.lookOrElse(samples.vacancy(best.x() + 1), () -> verdict(valley, true)));
    }

    private Move examine(Valley valley) {
        Spike spike = new Spike(valley, samples);
        Optional<Ladder> ladder = spike.isPresent(level()) ? spike.ladder() : Optional.empty();
        if (ladder.isPresent() && xtol > Plan.DEFAULT_XTOL && !valley.isLevel()) {
            // A loose tolerance must not let a pole pass.
            return tightenedTo(Plan.DEFAULT_XTOL);
        }
        if (ladder.isEmpty() || valley.reach() > Math.max(TINY * width, 4 * tolerance())) {
            return finish(valley);
        }
        Ladder rungs = ladder.get();
        return Move.lookOrElse(
                rungs.missing(1),
                () -> spike.opensOut(rungs) ? finish(valley) : heeding(noiseAt(rungs), () -> climb(rungs, valley)));
    }

    private NoiseTest.Finding noiseAt(Ladder ladder) {
        Sample rung = samples.at(ladder.x(1));
        return noise > 0 || rung == null || xtol <= LAST_BIT
                ? NoiseTest.Finding.CLEAN
                : new NoiseTest(rung, ladder.unit(), 0).run(samples);
    }

    /** A well may be narrower than the tolerance, so a pole has to look like one down to the last bit. */
    private Move climb(Ladder ladder, Valley valley) {
        boolean lastBit = xtol <= LAST_BIT;
        OptionalDouble rung = ladder.missing(lastBit ? 4 : 3);
        if (rung.isPresent()) {
            return Move.look(rung.getAsDouble());
        }
        if (lastBit) {
            return ladder.showsPole() ? Verdict.of(Ending.POLE, best) : finish(valley);
        }
        return ladder.levelsOff(3, 2) || !samples.contains(ladder.x(3)) ? tightenedTo(LAST_BIT) : finish(valley);
    }

    private Move heeding(NoiseTest.Finding finding, Supplier<Move> ifClean) {
        if (finding.scatter() > 0) {
            noise = finding.scatter();
            return next();
        }
        return Move.lookOrElse(finding.wanted(), ifClean);
    }

    private Move tightenedTo(double tighter) {
        xtol = tighter;
        return next();
    }

    private Move finish(Valley valley) {
        return roughPoleOr(valley, () -> conclude(valley));
    }

    private Move roughPoleOr(Valley valley, Supplier<Move> otherwise) {
        double rim = Math.abs(bracket.a().fx()) < Math.abs(bracket.c().fx())
                ? bracket.a().fx()
                : bracket.c().fx();
        return new Spike(valley, samples)
                .ladderFromCore(rim, noise, TINY * Math.max(width, plan.starts().span()))
                .map(ladder -> Move.lookOrElse(
                        ladder.missing(3),
                        () -> ladder.levelsOff(3, 0.5) ? Verdict.of(Ending.POLE, best) : otherwise.get()))
                .orElseGet(otherwise);
    }

    /** Closing in on a non-finite value finds the edge of a hole and not a minimum, unless the hole is one point. */
    private Move conclude(Valley valley) {
        for (Side wall : valley.sides(Kind.WALL)) {
            double past = wall.neighbour().x() + wall.direction() * valley.reach();
            Sample beyond = samples.at(past);
            if (beyond == null || !beyond.isFinite()) {
                return Move.lookOrElse(samples.vacancy(past), () -> verdict(valley, false));
            }
        }
        boolean unclosed = !valley.sides(Kind.OPEN).isEmpty() && (noise > 0 || outwardProbes == MOST_OUTWARD);
        return verdict(valley, !unclosed);
    }

    private Verdict verdict(Valley valley, boolean converged) {
        boolean strayed = best.x() < bracket.a().x() || best.x() > bracket.c().x();
        Verdict enclosing = strayed && valley.isEnclosed() ? Verdict.judging(valley.enclosure()) : found;
        return enclosing.with(Estimate.of(valley, plan, converged)).with(caveat(valley));
    }

    private @Nullable Caveat caveat(Valley valley) {
        if (isPlateau(valley)) {
            return new Caveat.Level(valley.behind().end(), valley.ahead().end());
        }
        boolean matters = noise > 1024 * Math.ulp(best.fx()) && valley.reach() > blur();
        return matters ? new Caveat.Noise(noise) : found.caveat();
    }

    private boolean isPlateau(Valley valley) {
        return noise == 0
                && valley.width() > (plan.integer() ? 1 : blur())
                && new Treads(valley, samples).isPlateau(level());
    }

    /** Rounding alone blurs the minimum of many a clean function this much, as in 1 - cos(x). */
    private double blur() {
        return Math.max(1e-6 * Math.min(width, 1000), 1e-7 * width);
    }

    /** Values closer than this cannot be told apart. */
    private double level() {
        return 4 * Math.max(Math.ulp(best.fx()), noise);
    }

    private double tolerance() {
        double floor = FLOOR * Math.min(1, Math.min(width, plan.starts().span()));
        double scale = Math.max(floor, Math.min(Math.abs(best.x()), Math.min(width, LARGEST_SCALE)));
        return Math.max(plan.integer() ? 0.5 : xtol * scale, 2 * Math.ulp(best.x()));
    }
}
