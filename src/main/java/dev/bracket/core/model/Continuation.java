package dev.bracket.core.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Resumes a step that is nested inside others. The enclosing steps are joined into one {@code next}, so that an
 * evaluation costs the same at any depth of nesting.
 *
 * @param soFar gives the verdict if a cap is reached; null to leave that to the inner step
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
        // A loop resumes with the same function each time, and so needs no new continuation.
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
