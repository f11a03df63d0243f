package dev.bracket.core.model;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.check.Proof;
import dev.bracket.core.check.Span;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a search ended, and what it found.
 *
 * @param crossing the two samples, by x, between which f changes sign
 * @param place the limit reached, the non-finite sample in the way, or the sample beside a pole or on an asymptote
 * @param all every optimum or root that was found, by x, if all were asked for
 * @param proof null unless there were bounds with which to try one
 * @param ends the ends of the interval for {@code margin}, if that was asked for and found
 */
public record Verdict(
        StopReason reason,
        @Nullable SampleTriple bracket,
        @Nullable SamplePair crossing,
        @Nullable Sample place,
        @Nullable Estimate estimate,
        @Nullable Caveat caveat,
        List<Estimate> all,
        @Nullable Proof proof,
        List<End> ends) {

    /**
     * An x at which f is worse than its optimum by the margin. If it never is, the x at which f or the search had to
     * stop. The reason {@code JUMP} marks an end that rounding or overflow may have set.
     */
    public record End(double x, StopReason reason) {}

    public Verdict {
        if ((reason == StopReason.BRACKETED) != (bracket != null && bracket.isBracket())) {
            throw new IllegalStateException(reason + " does not describe " + bracket);
        }
        if (reason == StopReason.ROOT && (crossing == null || !crossing.holdsRoot())) {
            throw new IllegalStateException("No root lies in " + crossing);
        }
    }

    public static Verdict of(StopReason reason, @Nullable Sample place) {
        return new Verdict(reason, null, null, place, null, null, List.of(), null, List.of());
    }

    public static Verdict capped(StopReason cap) {
        return of(cap, null);
    }

    public static Verdict across(StopReason reason, SamplePair crossing) {
        return across(reason, crossing, crossing.nearerZero());
    }

    public static Verdict across(StopReason reason, SamplePair crossing, Sample place) {
        return new Verdict(reason, null, crossing, place, null, null, List.of(), null, List.of());
    }

    /** The refined point if there is one, and else the place. */
    public @Nullable Sample location() {
        return estimate == null ? place : estimate.point();
    }

    /** The {@link #location} if f is finite there, and else the lower sample beside it. */
    public @Nullable Sample lowest(Samples samples) {
        Sample at = location();
        return at == null || at.isFinite() ? at : LowestSamples.beside(samples, at);
    }

    /** The bracket or the change of sign from end to end, or else the single place. */
    public Span span() {
        if (bracket != null) {
            return new Span(bracket.a().x(), bracket.c().x());
        }
        return crossing != null
                ? new Span(crossing.from().x(), crossing.to().x())
                : Span.at(requireNonNull(place).x());
    }

    /** {@code BRACKETED} if the three samples are a bracket, and else the reason why they are not. */
    public static Verdict ofTriple(SampleTriple candidate) {
        SampleTriple points = candidate.leftToRight();
        if (points.isBracket()) {
            return new Verdict(StopReason.BRACKETED, points, null, null, null, null, List.of(), null, List.of());
        }
        return Stream.of(points.a(), points.b(), points.c())
                .filter(point -> !point.isFinite())
                .findFirst()
                .map(point -> of(StopReason.NON_FINITE, point))
                .orElse(of(StopReason.FLAT, null));
    }

    public Verdict with(Estimate refined) {
        return new Verdict(reason, bracket, crossing, place, refined, caveat, all, null, List.of());
    }

    public Verdict with(@Nullable Caveat blur) {
        return new Verdict(reason, bracket, crossing, place, estimate, blur, all, proof, List.of());
    }

    /** Add the proof last, since any later change drops it. A proven answer needs no warning of noise. */
    public Verdict with(Proof shown) {
        Caveat left = shown.obstacle() == null && caveat instanceof Caveat.Noise ? null : caveat;
        return new Verdict(reason, bracket, crossing, place, estimate, left, all, shown, List.of());
    }

    public Verdict within(End from, End to) {
        return new Verdict(reason, bracket, crossing, place, estimate, caveat, all, proof, List.of(from, to));
    }

    public boolean isProven() {
        return proof != null && proof.obstacle() == null;
    }

    public boolean isAnswer() {
        return reason == StopReason.BRACKETED
                || reason == StopReason.BOUNDARY
                || reason == StopReason.ROOT
                || reason == StopReason.TOUCHING;
    }

    public boolean isCapped() {
        return reason == StopReason.MAXFUN || reason == StopReason.MAXITER;
    }

    /**
     * Lists all the answers. Where noise has split one in two, so that one lies within the other's error, only the wider
     * stays.
     */
    public Verdict listing(Stream<Estimate> found) {
        Deque<Estimate> distinct = new ArrayDeque<>();
        found.sorted(Comparator.comparingDouble(each -> each.point().x())).forEachOrdered(next -> {
            Estimate last = distinct.peekLast();
            if (last == null || last.point().distanceTo(next.point()) >= Math.max(last.error(), next.error())) {
                distinct.add(next);
            } else if (next.error() > last.error()) {
                distinct.removeLast();
                distinct.add(next);
            }
        });
        return listingEach(distinct);
    }

    public Verdict listingEach(Collection<Estimate> byX) {
        return new Verdict(reason, bracket, crossing, place, estimate, caveat, List.copyOf(byX), null, List.of());
    }

    public Verdict withoutEstimate() {
        return new Verdict(reason, bracket, crossing, place, null, caveat, all, null, List.of());
    }
}
