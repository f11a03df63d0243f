package dev.bracket.core.strategy;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a search ends.
 *
 * @param place the limit reached, the non-finite sample in the way, or the sample beside a pole or on an asymptote
 */
public record Verdict(
        Ending ending,
        @Nullable Trio bracket,
        @Nullable Sample place,
        @Nullable Estimate estimate,
        @Nullable Caveat caveat)
        implements Move {
    public Verdict {
        if ((ending == Ending.BRACKETED) != (bracket != null && bracket.isBracket())) {
            throw new IllegalStateException(ending + " does not describe " + bracket);
        }
    }

    public static Verdict of(Ending ending, @Nullable Sample place) {
        return new Verdict(ending, null, place, null, null);
    }

    /** A bracket if the three are one, and else the reason. */
    public static Verdict judging(Trio candidate) {
        Trio points = candidate.leftToRight();
        if (points.isBracket()) {
            return new Verdict(Ending.BRACKETED, points, null, null, null);
        }
        return Stream.of(points.a(), points.b(), points.c())
                .filter(point -> !point.isFinite())
                .findFirst()
                .map(point -> of(Ending.NON_FINITE, point))
                .orElse(of(Ending.FLAT, null));
    }

    public Verdict with(Estimate refined) {
        return new Verdict(ending, bracket, place, refined, caveat);
    }

    public Verdict with(@Nullable Caveat blur) {
        return new Verdict(ending, bracket, place, estimate, blur);
    }
}
