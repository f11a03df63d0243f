package dev.bracket.service;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Evaluation;
import dev.bracket.api.Failure;
import dev.bracket.api.Problem;
import dev.bracket.core.Result;
import dev.bracket.core.Search;
import dev.bracket.objective.Query;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One problem of a request: a search, and the error that stopped it, if any. */
final class RunningSearch implements Query {
    private static final Set<ErrorCode> BEFORE_EVALUATING =
            EnumSet.of(ErrorCode.SCRIPT_SYNTAX, ErrorCode.CALLBACK_REFUSED, ErrorCode.BUSY);

    private final int problem;
    private final Search search;
    private final boolean traced;
    private final int replayed;
    private int evaluated;
    private double lastX;
    private double lastFx;
    private @Nullable Problem error;

    RunningSearch(int problem, Search search, boolean traced, int replayed) {
        this.problem = problem;
        this.search = search;
        this.traced = traced;
        this.replayed = replayed;
    }

    @Override
    public int problem() {
        return problem;
    }

    @Override
    public double x() {
        return search.nextX();
    }

    @Override
    public void answer(double fx) {
        lastX = search.nextX();
        lastFx = fx;
        evaluated++;
        search.accept(fx);
    }

    @Override
    public void fail(Problem cause) {
        boolean neverBegan = replayed + evaluated == 0 && BEFORE_EVALUATING.contains(cause.code());
        error = neverBegan ? cause : cause.whileEvaluating(x(), Evaluation.of(search.trace()));
    }

    boolean isRunning() {
        return error == null && !search.isDone();
    }

    boolean isTraced() {
        return traced;
    }

    int replayed() {
        return replayed;
    }

    int evaluated() {
        return evaluated;
    }

    Evaluation latest() {
        return new Evaluation(lastX, lastFx);
    }

    @Nullable
    Problem error() {
        return error;
    }

    /** @throws Failure if the problem ended in an error */
    Result result() {
        if (error != null) {
            throw new Failure(error);
        }
        return search.result();
    }
}
