package dev.bracket.core.model;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A computation that may need values of f: it has a result, or it asks for one value and says how to go on. Methods are
 * written as plain sequences of these, and one search runs inside another by {@link #then}.
 */
public sealed interface Step<T> {

    /** How an x was chosen. */
    enum Origin {
        /** By {@code DownhillBracketing}, which takes the same points in every release and ignores all other samples. */
        WALK,
        /** Inside a gap that holds no sample, so there is no need to look it up among the known ones. */
        GAP,
        OTHER
    }

    record Done<T>(T result) implements Step<T> {}

    /**
     * Asks for f at x. One that is known is not evaluated again.
     *
     * @param iteration whether it counts against {@code maxiter}
     * @param soFar the verdict if the cap that it is given forbids this evaluation
     * @param loop the solver that asks, if it can go on without {@code resume}
     */
    record Ask<T>(
            double x,
            boolean iteration,
            Origin origin,
            Function<StopReason, Verdict> soFar,
            Function<Sample, Step<T>> resume,
            @Nullable Iteration<?> loop)
            implements Step<T> {
        public Ask(double x, boolean iteration, Origin origin, Function<Sample, Step<T>> resume) {
            this(x, iteration, origin, Verdict::capped, resume, null);
        }

        /** The request that stands once its loop has gone on to another x. */
        public Ask<T> movedTo(double nextX) {
            return new Ask<>(nextX, iteration, origin, soFar, resume, loop);
        }

        /** The same request, as part of a larger step. */
        <U> Ask<U> within(Function<StopReason, Verdict> outerSoFar, Function<Sample, Step<U>> outerResume) {
            return new Ask<>(x, iteration, origin, outerSoFar, outerResume, loop);
        }
    }

    static <T> Step<T> done(T result) {
        return new Done<>(result);
    }

    /** An evaluation that is no iteration: a start, a sample, or part of a refinement. */
    static <T> Step<T> evaluate(double x, Supplier<Step<T>> next) {
        return new Ask<>(x, false, Origin.OTHER, sample -> next.get());
    }

    static Step<Sample> evaluate(double x) {
        return new Ask<>(x, false, Origin.OTHER, Step::done);
    }

    /** An evaluation at an x that is certain to have no sample yet. */
    static <T> Step<T> evaluateNew(double x, Function<Sample, Step<T>> next) {
        return new Ask<>(x, false, Origin.GAP, next);
    }

    static <T> Step<T> evaluateOrElse(OptionalDouble x, Supplier<Step<T>> next, Supplier<Step<T>> otherwise) {
        return x.isPresent() ? evaluate(x.getAsDouble(), next) : otherwise.get();
    }

    /** Evaluates whatever {@code wanted} gives, until it gives nothing. */
    static <T> Step<T> evaluateWhile(Supplier<OptionalDouble> wanted, Supplier<Step<T>> after) {
        return evaluateOrElse(wanted.get(), () -> evaluateWhile(wanted, after), after);
    }

    /** An evaluation that is a step towards a bracket. */
    static <T> Step<T> iterateOrElse(OptionalDouble x, Supplier<Step<T>> next, Supplier<Step<T>> otherwise) {
        return x.isPresent() ? new Ask<>(x.getAsDouble(), true, Origin.OTHER, sample -> next.get()) : otherwise.get();
    }

    /**
     * Runs the steps that {@code tasks} gives, until it gives null. Those that need no evaluation add nothing to the
     * stack.
     */
    static <T> Step<T> runAll(Supplier<@Nullable Step<?>> tasks, Supplier<Step<T>> after) {
        for (Step<?> task = tasks.get(); task != null; task = tasks.get()) {
            if (task instanceof Ask<?>) {
                return task.then(result -> runAll(tasks, after));
            }
        }
        return after.get();
    }

    default <U> Step<U> then(Function<T, Step<U>> next) {
        return Continuation.of(this, next, null);
    }

    default <U> Step<U> map(Function<T, U> meaning) {
        return then(result -> done(meaning.apply(result)));
    }

    /** Changes the verdict that this step gives if it reaches {@code maxfun} or {@code maxiter}. */
    default Step<T> mapCapped(UnaryOperator<Verdict> change) {
        return this instanceof Ask<T> ask
                ? ask.within(
                        ask.soFar().andThen(change),
                        sample -> ask.resume().apply(sample).mapCapped(change))
                : this;
    }

    /** Sets the verdict to give if {@code maxfun} or {@code maxiter} is reached anywhere in this step. */
    default Step<T> ifCapped(Function<StopReason, Verdict> soFar) {
        return this instanceof Ask<T> ? Continuation.of(this, Step::done, soFar) : this;
    }
}
