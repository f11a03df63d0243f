package dev.bracket.core.strategy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a search ends.
 *
 * @param crossing the two samples, by x, between which f changes sign
 * @param all every optimum or root that was found, by x, if all were asked for
 * @param place the limit reached, the non-finite sample in the way, or the sample beside a pole or on an asymptote
 */
public record Verdict(
        Ending ending,
        @Nullable Trio bracket,
        @Nullable Gap crossing,
        @Nullable Sample place,
        @Nullable Estimate estimate,
        @Nullable Caveat caveat,
        List<Estimate> all)
        implements Move {
    public Verdict {
        if ((ending == Ending.BRACKETED) != (bracket != null && bracket.isBracket())) {
            throw new IllegalStateException(ending + " does not describe " + bracket);
        }
        if (ending == Ending.ROOT && (crossing == null || !crossing.holdsRoot())) {
            throw new IllegalStateException("No root lies in " + crossing);
        }
    }

    public static Verdict of(Ending ending, @Nullable Sample place) {
        return new Verdict(ending, null, null, place, null, null, List.of());
    }

    public static Verdict across(Ending ending, Gap crossing) {
        return new Verdict(ending, null, crossing, crossing.nearerZero(), null, null, List.of());
    }

    /** A bracket if the three are one, and else the reason. */
    public static Verdict judging(Trio candidate) {
        Trio points = candidate.leftToRight();
        if (points.isBracket()) {
            return new Verdict(Ending.BRACKETED, points, null, null, null, null, List.of());
        }
        return Stream.of(points.a(), points.b(), points.c())
                .filter(point -> !point.isFinite())
                .findFirst()
                .map(point -> of(Ending.NON_FINITE, point))
                .orElse(of(Ending.FLAT, null));
    }

    public Verdict with(Estimate refined) {
        return new Verdict(ending, bracket, crossing, place, refined, caveat, all);
    }

    public Verdict with(@Nullable Caveat blur) {
        return new Verdict(ending, bracket, crossing, place, estimate, blur, all);
    }

    public Verdict listing(Stream<Estimate> found) {
        return new Verdict(
                ending,
                bracket,
                crossing,
                place,
                estimate,
                caveat,
                found.sorted(Comparator.comparingDouble(each -> each.point().x()))
                        .toList());
    }

    public Verdict withoutEstimate() {
        return new Verdict(ending, bracket, crossing, place, null, caveat, all);
    }
}
