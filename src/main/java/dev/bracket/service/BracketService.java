package dev.bracket.service;

import dev.bracket.api.BatchRequest;
import dev.bracket.api.Columns;
import dev.bracket.api.Evaluation;
import dev.bracket.api.NextRequest;
import dev.bracket.api.SearchRequest;
import dev.bracket.api.TableAnswer;
import dev.bracket.api.TableRequest;
import dev.bracket.core.Find;
import dev.bracket.objective.Objective;
import dev.bracket.objective.ParamsTable;
import dev.bracket.plot.Plot;
import dev.bracket.system.MemoryBudget;
import dev.bracket.system.Settings;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Runs searches. Stateless: everything about a search lives in its request. */
@Service
public final class BracketService {
    private final Objectives objectives;
    private final Meters meters;
    private final Settings.Requests limits;
    private final SearchStarter starter;
    private final SpareThreads spares;

    BracketService(Objectives objectives, Meters meters, SpareThreads spares, Settings settings) {
        this.spares = spares;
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
        memory.charge((long) request.problems().size() * RequestQuota.BYTES_PER_PROBLEM);
        BatchResults<R> results =
                new BatchResults<>(target.result, request.problems().size());
        run(target, request, null, memory, results);
        return target.batch.apply(results.list());
    }

    public TableAnswer table(Target<?, ?, ?> target, TableRequest request, MemoryBudget.Account memory) {
        // Rows have no options of their own, so wrong ones are the request's fault and not each row's.
        starter.single(target, request.options(), Earlier.NONE);
        BatchRequest rows = request.toBatch();
        memory.charge((long) rows.problems().size() * RequestQuota.BYTES_PER_ROW);
        TableColumns table = new TableColumns(
                rows.problems().size(),
                request.options() != null && request.options().find() == Find.BEST);
        run(target, rows, request.columns(), memory, table);
        return table.answer();
    }

    private void run(
            Target<?, ?, ?> target,
            BatchRequest request,
            @Nullable Columns columns,
            MemoryBudget.Account memory,
            Outcomes outcomes) {
        RequestQuota quota = new RequestQuota(limits, memory);
        Problems problems = new Problems(target, request, columns, starter, quota);
        Supplier<ParamsReview> reviews = () -> new ParamsReview(request.function(), problems.params());
        memory.charge(objectives.heapForCalls(request));
        try (Objective objective = objectives.open(request, problems.params())) {
            new Batch(problems, quota, meters.current(), reviews, outcomes).run(objective, spares);
        }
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
        new Alone(run, progress).drive(objective, new RequestQuota(limits, memory), meters.current());
    }

    private static ParamsReview review(SearchRequest request) {
        return new ParamsReview(request.function(), ParamsTable.single(request.params()));
    }

    private <R> R finish(Target<R, ?, ?> target, RunningSearch run, ParamsReview review) {
        return target.result.apply(meters.current().counted(run.result(review)), run.isTraced());
    }
}
