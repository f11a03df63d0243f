package dev.bracket.core;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.core.check.Proof;
import dev.bracket.core.model.Estimate;
import dev.bracket.core.model.Sample;
import dev.bracket.core.model.SamplePair;
import dev.bracket.core.model.SampleTriple;
import dev.bracket.core.model.StopReason;
import dev.bracket.core.model.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a search of any kind ended, with its status as text. {@link Result} adds the types that only optima have.
 * Immutable. Every value is the caller's own f(x), also for a maximum.
 */
public final class Report {
    private final @Nullable Goal goal;
    private final Options options;
    private final List<Sample> trail;
    private final int iterations;
    private final Verdict verdict;
    private final List<Warning> added;
    private final Wording wording;

    Report(
            @Nullable Goal goal,
            Options options,
            List<Sample> trail,
            int iterations,
            Verdict verdict,
            List<Warning> added,
            Wording wording) {
        this.wording = wording;
        this.goal = goal;
        this.options = options;
        this.trail = trail;
        this.iterations = iterations;
        this.verdict = verdict;
        this.added = added;
    }

    public boolean isForRoot() {
        return goal == null;
    }

    /** The name of a {@link Status}, or for a root of a {@link RootStatus}, as used over HTTP. */
    public String status() {
        return (isForRoot() ? RootStatus.of(verdict.reason()) : optimumStatus()).toString();
    }

    /** Whether an optimum or a root was located. */
    public boolean converged() {
        return switch (verdict.reason()) {
            case BRACKETED, BOUNDARY, ROOT, TOUCHING -> true;
            default -> false;
        };
    }

    /** Under {@code unbounded} or {@code discontinuity}, why, if that is known. */
    public Optional<Cause> cause() {
        return switch (verdict.reason()) {
            case POLE -> Optional.of(Cause.POLE);
            case ASYMPTOTE -> Optional.of(Cause.ASYMPTOTE);
            case JUMP -> Optional.of(Cause.JUMP);
            default -> Optional.empty();
        };
    }

    /** By x: the three points around an optimum, the two around a change of sign, or none. */
    public List<Point> bracket() {
        SampleTriple three = verdict.bracket();
        SamplePair two = verdict.crossing();
        if (three != null) {
            return List.of(point(three.a()), point(three.b()), point(three.c()));
        }
        return two == null ? List.of() : List.of(point(two.from()), point(two.to()));
    }

    /** The best finite point evaluated: for a root that root, or else the nearest to zero, and under {@code boundary} the limit. */
    public Optional<Point> best() {
        if (verdict.reason() == StopReason.BOUNDARY || (isForRoot() && converged())) {
            return Optional.ofNullable(isForRoot() ? verdict.location() : verdict.place())
                    .map(this::point);
        }
        Sample best = null;
        for (Sample sample : trail) {
            if (sample.isFinite() && (best == null || badness(sample) < badness(best))) {
                best = sample;
            }
        }
        return Optional.ofNullable(best).map(this::point);
    }

    /** The limit reached, the non-finite point in the way, or the point beside a pole, a jump or an asymptote. */
    public Optional<Point> place() {
        return Optional.ofNullable(verdict.place()).map(this::point);
    }

    /** Present if refinement was asked for and the search converged. */
    public Optional<Refined> refined() {
        return Optional.ofNullable(verdict.estimate())
                .map(at -> new Refined(at.point().x(), point(at.point()).fx(), at.converged()));
    }

    /** With {@link #refined()}: what was sought lies within this distance of it, as far as the values of f can show. */
    public OptionalDouble refinedError() {
        Estimate estimate = verdict.estimate();
        return estimate == null ? OptionalDouble.empty() : OptionalDouble.of(estimate.error());
    }

    /** Under {@link Find#ALL}, every optimum or root that was found, by x. */
    public List<Located> all() {
        return verdict.all().stream()
                .map(at -> new Located(at.point().x(), point(at.point()).fx(), at.error()))
                .toList();
    }

    /** Whether rigorous bounds showed the answer to be true. See {@link Search#proving}. */
    public boolean proven() {
        return verdict.isProven();
    }

    /** Under {@link Find#BEST}, a value that f is proven not to beat anywhere in the range, if bounds cover all of it. */
    public OptionalDouble bound() {
        Proof proof = verdict.proof();
        return proof != null && Double.isFinite(proof.bound())
                ? OptionalDouble.of(orientation().orient(proof.bound()) + 0.0)
                : OptionalDouble.empty();
    }

    /** With the option {@code margin}, for an optimum that was found, unless {@code maxfun} came first. */
    public Optional<Interval> interval() {
        return verdict.ends().stream()
                .findFirst()
                .map(from -> new Interval(from.x(), verdict.ends().get(1).x()));
    }

    /** The stretches that a proof over a range left open, by x. */
    public List<Undecided> undecided() {
        Proof proof = verdict.proof();
        return proof == null
                ? List.of()
                : proof.undecided().stream()
                        .map(open -> new Undecided(
                                open.span().from(),
                                open.span().to(),
                                open.reason().name().toLowerCase(Locale.ROOT)))
                        .toList();
    }

    /** Reasons to take the result with care. {@link #message()} ends with their texts. */
    public List<Warning> warnings() {
        Warning own = new OwnWarning(this).find();
        return own == null
                ? added
                : Stream.concat(Stream.of(new Warning(own.code(), wording.naming(own.message()))), added.stream())
                        .toList();
    }

    /** This report with one more warning, from whoever evaluated the function. */
    public Report withWarning(Warning warning) {
        return new Report(
                goal,
                options,
                trail,
                iterations,
                verdict,
                Stream.concat(added.stream(), Stream.of(warning)).toList(),
                wording);
    }

    /** This report with a clause that says why no proof was tried, from whoever evaluated the function. */
    public Report withoutProof(String why) {
        return worded(new Wording(wording.unknown(), wording.sentAsText(), why));
    }

    /** This report with messages that call x by another name. */
    public Report naming(String unknown) {
        return worded(new Wording(unknown, wording.sentAsText(), wording.whyUnproven()));
    }

    /** What its messages call x. */
    public String unknown() {
        return wording.unknown();
    }

    /** This report for values of f that a client sent as text. Its messages then allow for their having been rounded. */
    public Report ofSentValues() {
        return worded(new Wording(wording.unknown(), true, wording.whyUnproven()));
    }

    private Report worded(Wording other) {
        return new Report(goal, options, trail, iterations, verdict, added, other);
    }

    /** The number of evaluations, with refinement and replayed history. */
    public int fncalls() {
        return trail.size() - options.known().size();
    }

    /** The number of steps taken to bracket; start points, sampling and refinement are not counted. */
    public int iterations() {
        return iterations;
    }

    /** Every evaluation, in order. The option {@code known} is not part of it. */
    public List<Point> trace() {
        return orientation().points(trail.subList(options.known().size(), trail.size()));
    }

    /** The known points, and then the trace. */
    public List<Point> points() {
        return orientation().points(trail);
    }

    /** The last three points evaluated, by x; none if there were fewer. */
    public List<Point> lastPoints() {
        List<Sample> last = trail.size() < 3 ? List.of() : trail.subList(trail.size() - 3, trail.size());
        return last.stream()
                .sorted(Comparator.comparingDouble(Sample::x))
                .map(this::point)
                .toList();
    }

    /** The outcome in words, with its numbers and, on failure, what to try. */
    public String message() {
        String why = wording.whyUnproven();
        String text = wording.naming((isForRoot() ? new RootMessage(this).text() : new OptimumMessage(this).text())
                        + new MessageParts(this).coverage())
                + (why == null ? wording.naming(ProofMessage.of(this)) : " Not proven: " + why + ".")
                + wording.naming(new MessageParts(this).interval());
        for (Warning warning : warnings()) {
            text += " " + warning.message();
        }
        return text;
    }

    public Options options() {
        return options;
    }

    @Override
    public String toString() {
        return status() + ": " + message();
    }

    Wording wording() {
        return wording;
    }

    Verdict verdict() {
        return verdict;
    }

    /** A root's values are kept as they are, like a minimum's. */
    Goal orientation() {
        return requireNonNullElse(goal, Goal.MIN);
    }

    Status optimumStatus() {
        return Status.of(verdict.reason());
    }

    private double badness(Sample sample) {
        return isForRoot() ? Math.abs(sample.fx()) : sample.fx();
    }

    private Point point(Sample sample) {
        return orientation().point(sample);
    }
}
