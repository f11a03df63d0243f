package dev.bracket.service;

import dev.bracket.api.ApiException;
import dev.bracket.api.Evaluation;
import dev.bracket.function.Objective;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One search as the whole work of a request. {@code progress} hears of each new evaluation. */
final class SingleSearch implements SearchDriver.Work {
    private final RunningSearch run;
    private final Consumer<Evaluation> progress;
    private boolean taken;

    SingleSearch(RunningSearch run, Consumer<Evaluation> progress) {
        this.run = run;
        this.progress = progress;
    }

    void drive(Objective objective, FunctionWarnings warnings, RequestQuota quota, Meters meters) {
        quota.addPrior(run.weight(), run.replayed(), run.isTraced());
        try {
            new SearchDriver(objective, warnings, quota, this).drive().ifPresent(failure -> {
                if (quota.isOutOfEvaluations()) {
                    throw new ApiException(failure);
                }
                if (run.isRunning()) {
                    run.fail(failure);
                }
            });
        } finally {
            meters.countEvaluations(run.evaluated());
        }
    }

    @Override
    public @Nullable RunningSearch take() {
        RunningSearch first = taken ? null : run;
        taken = true;
        return first;
    }

    @Override
    public boolean finish(RunningSearch ended) {
        return false;
    }

    @Override
    public boolean mayGoOn() {
        if (!run.hasFailed() && run.evaluated() > 0) {
            progress.accept(run.latest());
        }
        return true;
    }
}
