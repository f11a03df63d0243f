package dev.bracket.service;

import dev.bracket.api.BatchRequest;
import dev.bracket.api.Evaluation;
import dev.bracket.api.NextRequest;
import dev.bracket.api.ResultOrError;
import dev.bracket.api.SearchRequest;
import dev.bracket.api.TableAnswer;
import dev.bracket.api.TableRequest;
import dev.bracket.objective.Objective;
import dev.bracket.objective.ParamsTable;
import dev.bracket.plot.Plot;
import dev.bracket.system.MemoryBudget;
import dev.bracket.system.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;

/** Runs searches. Stateless: everything about a search lives in its request. */
@Service
public final class BracketService {
    private final Objectives objectives;
    private final Meters meters;
    private final Settings.Requests limits;
    private final SearchStarter starter;

    BracketService(Objectives objectives, Meters meters, Settings settings) {
        this.objectives = objectives;
        this.meters = meters;
        this.limits = settings.limits();
        this.starter = new SearchStarter(limits);
    }

    /** Reports each new evaluation as it happens. If {@code progress} throws, the search stops. */
    public <R> R search(
            Target<R, ?, ?> target, SearchRequest request, MemoryBudget.Account memory, Consumer<Evaluation> progress) {
        RunningSearch run = starter.single(target, request.options(), Earlier.of(request.history(), request.known()));
        try (Objective objective = objectives.open(request)) {
            drive(run, objective, memory, progress);
        }
        return finish(target, run, review(request));
    }

    public <R, N> N next(Target<R, ?, N> target, NextRequest request) {
        RunningSearch run = starter.single(target, request.options(), Earlier.of(request.history(), request.known()));
        return run.isRunning()
                ? target.next.of(run.writtenX(), null)
                : target.next.of(null, finish(target, run, ParamsReview.NONE));
    }

    public <R, B> B batch(Target<R, B, ?> target, BatchRequest request, MemoryBudget.Account memory) {
        List<ResultOrError<R>> outcomes = new ArrayList<>(request.problems().size());
        run(target, request, memory)
                .report(
                        meters,
                        false,
                        (result, traced) ->
                                outcomes.add(new ResultOrError<>(target.result.apply(result, traced), null)),
                        error -> outcomes.add(new ResultOrError<>(null, error)));
        return target.batch.apply(outcomes);
    }

    public TableAnswer table(Target<?, ?, ?> target, TableRequest request, MemoryBudget.Account memory) {
        // Rows have no options of their own, so wrong ones are the request's fault and not each row's.
        starter.single(target, request.options(), Earlier.NONE);
        BatchRequest rows = request.toBatch();
        TableAnswer table = TableAnswer.withRoomFor(rows.problems().size());
        run(target, rows, memory).report(meters, true, (result, traced) -> table.add(result), table::add);
        return table;
    }

    private Batch run(Target<?, ?, ?> target, BatchRequest request, MemoryBudget.Account memory) {
        RequestQuota quota = new RequestQuota(limits, memory);
        Batch batch = new Batch(target, request, starter, quota);
        memory.charge(objectives.heapForCalls(request));
        try (Objective objective = objectives.open(request, batch.params())) {
            batch.drive(new Lockstep(objective, quota, meters));
        }
        return batch;
    }

    /** A callback may be costly, so only scripts are evaluated for their curve. */
    public String plot(Target<?, ?, ?> target, SearchRequest request, MemoryBudget.Account memory) {
        RunningSearch run = starter.single(target, request.options(), Earlier.of(request.history(), request.known()));
        try (Objective objective = objectives.open(request)) {
            drive(run, objective, memory, evaluation -> {});
            Plot plot = new Plot(meters.counted(run.result(review(request))));
            return plot.svg(request.function() == null ? List.of() : Curve.sample(objective, plot.curveXs()));
        }
    }

    private void drive(
            RunningSearch run, Objective objective, MemoryBudget.Account memory, Consumer<Evaluation> progress) {
        RequestQuota quota = new RequestQuota(limits, memory);
        quota.addSearch(run.weight(), run.replayed(), run.isTraced());
        new Lockstep(objective, quota, meters).drive(List.of(run), () -> {
            if (!run.hasFailed()) {
                progress.accept(run.latest());
            }
        });
    }

    private static ParamsReview review(SearchRequest request) {
        return new ParamsReview(request.function(), ParamsTable.single(request.params()), false);
    }

    private <R> R finish(Target<R, ?, ?> target, RunningSearch run, ParamsReview review) {
        return target.result.apply(meters.counted(run.result(review)), run.isTraced());
    }
}
