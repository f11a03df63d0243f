package dev.bracket.core.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a step goes on inside others. Those around it are joined into one {@code next}, so that an evaluation costs the
 * same however deeply its search is nested.
 *
 * @param soFar the outermost verdict for a cap; null to leave that to the inner step
 */
record Continuation<S, T>(
        Function<Sample, Step<S>> inner,
        Function<S, Step<T>> next,
        @Nullable Function<StopReason, Verdict> soFar) implements Function<Sample, Step<T>> {

    static <S, T> Step<T> of(Step<S> step, Function<S, Step<T>> next, @Nullable Function<StopReason, Verdict> soFar) {
        if (!(step instanceof Step.Ask<S> ask)) {
            return next.apply(((Step.Done<S>) step).result());
        }
        Continuation<?, T> resume = ask.resume() instanceof Continuation<?, S> continuation
                ? continuation.inside(next, soFar)
                : new Continuation<>(ask.resume(), next, soFar);
        return ask.within(soFar == null ? ask.soFar() : soFar, resume);
    }

    @Override
    public Step<T> apply(Sample sample) {
        Step<S> step = inner.apply(sample);
        // A solver's loop resumes with the same function each time.
        return step instanceof Step.Ask<S> ask && inner.equals(ask.resume())
                ? ask.within(soFar == null ? ask.soFar() : soFar, this)
                : of(step, next, soFar);
    }

    private <U> Continuation<S, U> inside(
            Function<T, Step<U>> outer, @Nullable Function<StopReason, Verdict> outerSoFar) {
        return new Continuation<>(
                inner, result -> of(next.apply(result), outer, outerSoFar), outerSoFar == null ? soFar : outerSoFar);
    }
}
