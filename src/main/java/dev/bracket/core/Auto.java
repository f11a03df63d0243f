package dev.bracket.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Method {@code auto}: the parabolic walk for as long as it is allowed and informative, then a {@link Survey}. */
final class Auto implements Strategy {

    /** After this many evaluations a walk has gone some 1e15 first steps, and would spend the budget getting nowhere. */
    private static final int LONGEST_WALK = 150;

    private final Options options;
    private final List<Point> trail;
    private final ParabolicWalk walk;
    private @Nullable Survey survey;

    /** {@code trail} is the driver's growing list of evaluations. */
    Auto(Options options, List<Point> trail) {
        this.options = options;
        this.trail = trail;
        this.walk = new ParabolicWalk(options);
    }

    @Override
    public Move start() {
        boolean canWalk = options.scan() == 0 && options.firstX() != options.secondX();
        return canWalk ? walk.start() : handOver();
    }

    @Override
    public Move after(Point seen) {
        if (survey != null) {
            return survey.after(seen);
        }
        boolean startsTie = trail.size() == 2 && trail.get(0).fx() == seen.fx();
        if (startsTie || !Double.isFinite(seen.fx())) {
            return handOver();
        }
        Move move = walk.after(seen);
        return isSound(move) ? move : handOver();
    }

    private boolean isSound(Move move) {
        if (move instanceof Move.Probe probe) {

            return options.limits().contains(probe.x()) && trail.size() < LONGEST_WALK;
        }
        return move instanceof Move.Candidate candidate && !candidate.points().hasTie();
    }

    private Move handOver() {
        survey = new Survey(options, trail);
        return survey.start();
    }
}
