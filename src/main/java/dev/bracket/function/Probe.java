package dev.bracket.function;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ApiException;
import dev.bracket.api.Evaluation;
import dev.bracket.api.Problem;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A query outside any search, which keeps its own outcome. */
public final class Probe implements Query {
    private final int problem;
    private final double x;
    private final @Nullable Variation variation;
    private @Nullable Evaluation value;
    private @Nullable Problem error;

    public Probe(double x) {
        this(0, x, null);
    }

    public Probe(int problem, double x, @Nullable Variation variation) {
        this.problem = problem;
        this.x = x;
        this.variation = variation;
    }

    @Override
    public Optional<Variation> variation() {
        return Optional.ofNullable(variation);
    }

    @Override
    public int problem() {
        return problem;
    }

    @Override
    public double x() {
        return x;
    }

    @Override
    public void answer(double fx) {
        value = new Evaluation(x, fx);
    }

    @Override
    public void fail(Problem cause) {
        error = cause;
    }

    /** The value; a failed evaluation is thrown as an {@link ApiException}. */
    public Evaluation orThrow() {
        if (error != null) {
            throw new ApiException(error);
        }
        return requireNonNull(value);
    }

    /** The value, with a failed evaluation as NaN. */
    public Evaluation orNan() {
        return requireNonNullElse(value, new Evaluation(x, Double.NaN));
    }
}
