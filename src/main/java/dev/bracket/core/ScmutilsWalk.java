package dev.bracket.core;

/** Method {@code scmutils}: each step is as long as the two before it together. */
final class ScmutilsWalk extends DownhillWalk {

    ScmutilsWalk(Options options) {
        super(options.firstX(), options.secondX());
    }

    @Override
    double thirdX(Point a, Point b) {
        return b.x() + (b.x() - a.x());
    }

    @Override
    Move stepFrom(Triple downhill) {
        double last = downhill.c().x();
        return new Move.Probe(last + (last - downhill.a().x()), true);
    }
}
