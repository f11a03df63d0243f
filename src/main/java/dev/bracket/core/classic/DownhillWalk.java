package dev.bracket.core.classic;

import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Trio;
import org.jspecify.annotations.Nullable;

/** What the two classic methods share: order two starts, add a third point, and move on while it is lower. */
public abstract class DownhillWalk implements Strategy {
    private final double firstStart;
    private final double secondStart;
    private @Nullable Sample higher;
    private @Nullable Sample lower;

    DownhillWalk(double firstStart, double secondStart) {
        this.firstStart = firstStart;
        this.secondStart = secondStart;
    }

    /** Where the third point goes, given the ordered starts. */
    abstract double thirdX(Sample a, Sample b);

    /** Begins an iteration from a triple whose last point is its lowest. */
    abstract Move stepFrom(Trio downhill);

    @Override
    public Move start() {
        return new Move.Probe(firstStart, false);
    }

    @Override
    public Move after(Sample seen) {
        if (higher == null) {
            higher = seen;
            return new Move.Probe(secondStart, false);
        }
        if (lower != null) {
            return arriveAt(new Trio(higher, lower, seen));
        }
        boolean firstIsLower = higher.isLowerThan(seen);
        lower = firstIsLower ? higher : seen;
        higher = firstIsLower ? seen : higher;
        return lower.isFinite()
                ? new Move.Probe(thirdX(higher, lower), false)
                : new Move.Stop(Ending.NON_FINITE, lower);
    }

    final Move arriveAt(Trio triple) {
        boolean stillFalling = triple.c().fx() < triple.b().fx() && triple.c().isFinite();
        if (!stillFalling) {
            return new Move.Candidate(triple);
        }
        higher = triple.b();
        lower = triple.c();
        return stepFrom(triple);
    }
}
