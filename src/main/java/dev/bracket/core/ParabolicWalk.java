package dev.bracket.core;

import org.jspecify.annotations.Nullable;

/** Method {@code parabolic}: each iteration is one {@link BracketStep}. */
final class ParabolicWalk extends DownhillWalk {
    private final double growLimit;
    private @Nullable BracketStep step;

    ParabolicWalk(Options options) {
        super(options.firstX(), options.secondX());
        this.growLimit = options.growLimit();
    }

    @Override
    double thirdX(Point a, Point b) {
        return Line.extend(a.x(), b.x());
    }

    @Override
    Move stepFrom(Triple downhill) {
        step = new BracketStep(downhill.a(), downhill.b(), downhill.c(), growLimit);
        return new Move.Probe(step.nextX(), true);
    }

    @Override
    public Move after(Point seen) {
        if (step == null) {
            return super.after(seen);
        }
        return step.accept(seen) ? arriveAt(step.triple()) : new Move.Probe(step.nextX(), false);
    }
}
