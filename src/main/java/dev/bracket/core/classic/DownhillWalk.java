package dev.bracket.core.classic;

import dev.bracket.core.strategy.Ending;
import dev.bracket.core.strategy.Move;
import dev.bracket.core.strategy.Sample;
import dev.bracket.core.strategy.Samples;
import dev.bracket.core.strategy.Starts;
import dev.bracket.core.strategy.Strategy;
import dev.bracket.core.strategy.Trio;
import dev.bracket.core.strategy.Verdict;
import org.jspecify.annotations.Nullable;

/** What the two classic methods share: order two starts, add a third point, and move on while it is lower. */
public abstract class DownhillWalk implements Strategy {
    private final Starts starts;
    private final Samples samples;
    private @Nullable Sample higher;
    private @Nullable Sample lower;

    DownhillWalk(Starts starts, Samples samples) {
        this.starts = starts;
        this.samples = samples;
    }

    /** Where the third point goes, given the ordered starts. */
    abstract double thirdX(Sample a, Sample b);

    /** Begins an iteration from a triple whose last point is its lowest. */
    abstract Move stepFrom(Trio downhill);

    @Override
    public Move next() {
        return samples.size() == 0 ? Move.look(starts.first()) : after(samples.latest());
    }

    @Override
    public boolean isClassic() {
        return true;
    }

    Move after(Sample seen) {
        if (higher == null) {
            higher = seen;
            return Move.look(starts.second());
        }
        if (lower != null) {
            return arriveAt(new Trio(higher, lower, seen));
        }
        boolean firstIsLower = higher.isLowerThan(seen);
        lower = firstIsLower ? higher : seen;
        higher = firstIsLower ? seen : higher;
        return lower.isFinite() ? new Move.Probe(thirdX(higher, lower), false) : Verdict.of(Ending.NON_FINITE, lower);
    }

    final Move arriveAt(Trio triple) {
        boolean stillFalling = triple.c().fx() < triple.b().fx() && triple.c().isFinite();
        if (!stillFalling) {
            return Verdict.judging(triple);
        }
        higher = triple.b();
        lower = triple.c();
        return stepFrom(triple);
    }
}
