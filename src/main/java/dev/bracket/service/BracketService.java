package dev.bracket.service;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ApiException;
import dev.bracket.api.BatchEntry;
import dev.bracket.api.BatchRequest;
import dev.bracket.api.Columns;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Evaluation;
import dev.bracket.api.Finding;
import dev.bracket.api.FunctionRequest;
import dev.bracket.api.NextRequest;
import dev.bracket.api.Params;
import dev.bracket.api.SearchOptions;
import dev.bracket.api.SearchRequest;
import dev.bracket.api.TableAnswer;
import dev.bracket.api.TableRequest;
import dev.bracket.core.Report;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.service.plot.Picture;
import dev.bracket.service.plot.Plot;
import dev.bracket.system.MemoryBudget;
import dev.bracket.system.Settings;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
        this.starter = new SearchStarter(limits, Fits.NONE);
    }

    /** Reports each new evaluation as it happens. If {@code progress} throws, the search stops. */
    public <R> R search(
            SearchKind<R, ?, ?> kind,
            SearchRequest request,
            MemoryBudget.Account memory,
            Consumer<Evaluation> progress) {
        return solve(kind, request, memory, progress, (finding, objective) -> kind.result.apply(finding));
    }

    public <R, N> N next(SearchKind<R, ?, N> kind, NextRequest request) {
        Objectives.requireNoSensitivity(Stream.ofNullable(request.options()));
        RunningSearch run = starter.single(kind, request.options(), PriorPoints.of(request.history(), request.known()));
        return run.isRunning()
                ? kind.next.of(run.writtenX(), null)
                : kind.next.of(null, kind.result.apply(finish(run, FunctionWarnings.NONE)));
    }

    public <R, B> B batch(SearchKind<R, B, ?> kind, BatchRequest request, MemoryBudget.Account memory) {
        memory.charge((long) request.problems().size() * RequestQuota.BYTES_PER_PROBLEM);
        BatchResults<R> results =
                new BatchResults<>(kind.result, request.problems().size());
        String read = run(kind, request, null, memory, results).read();
        return kind.batch.apply(results.list(), read);
    }

    public TableAnswer table(SearchKind<?, ?, ?> kind, TableRequest request, MemoryBudget.Account memory) {

        BatchRequest rows = request.toBatch();
        requireSomeValid(kind, rows, request.optionColumns() != null);
        boolean sensitive = rows.allOptions().limit(1).anyMatch(options -> Boolean.TRUE.equals(options.sensitivity()));
        int keys = Params.orNone(request.params()).members().size()
                + (request.columns() == null ? 0 : request.columns().cells().size());
        memory.charge((long) rows.problems().size()
                * (RequestQuota.BYTES_PER_ROW
                        + (sensitive ? Math.min(keys, FunctionWarnings.MOST_KEYS) * RequestQuota.BYTES_PER_CELL : 0)));
        TableColumns table =
                new TableColumns(rows.problems().size(), requireNonNullElse(request.options(), SearchOptions.NONE));
        table.markEmptyCells(run(kind, rows, request.columns(), memory, table).rowsWithEmptyCells());
        return table.answer();
    }

    /** Options that suit no row are the request's fault, and not each row's. */
    private void requireSomeValid(SearchKind<?, ?, ?> kind, BatchRequest rows, boolean byRow) {
        SearchOptions shared = requireNonNullElse(rows.options(), SearchOptions.NONE);
        Iterator<SearchOptions> each = Stream.concat(
                        Stream.of(SearchOptions.NONE),
                        rows.problems().stream()
                                .limit(byRow ? Long.MAX_VALUE : 0)
                                .filter(BatchEntry.Overrides.class::isInstance)
                                .map(row -> requireNonNull(((BatchEntry.Overrides) row).options())))
                .iterator();
        while (true) {
            try {
                starter.with(Fits.ANY).single(kind, shared.overriddenBy(each.next()), PriorPoints.NONE);
                return;
            } catch (ApiException invalid) {
                if (!each.hasNext()) {
                    throw invalid;
                }
            }
        }
    }

    /** Gives what is known of the function that ran. */
    private FunctionWarnings run(
            SearchKind<?, ?, ?> kind,
            BatchRequest request,
            @Nullable Columns columns,
            MemoryBudget.Account memory,
            OutcomeSink outcomes) {
        RequestQuota quota = new RequestQuota(limits, memory);
        BatchProblems problems =
                new BatchProblems(kind, request, columns, params -> starterFor(kind, request, params), quota);
        UserFunction function = read(kind, request, problems.params());
        if (request.options() != null && request.options().confidence() != null) {
            Fits.requireFit(function);
        }
        Supplier<FunctionWarnings> newWarnings = () -> new FunctionWarnings(function, problems.params());
        memory.charge(objectives.heapForCalls(request));
        try (Objective objective = objectives.open(request, function, problems.params())) {
            new Batch(problems, quota, meters.current(), newWarnings, outcomes).run(objective, spares);
        }
        return newWarnings.get();
    }

    public String plot(SearchKind<?, ?, ?> kind, SearchRequest request, MemoryBudget.Account memory) {
        return draw(kind, request, memory, Plot::new);
    }

    /** A callback may be costly, so only scripts are evaluated for their curve. */
    String draw(
            SearchKind<?, ?, ?> kind,
            SearchRequest request,
            MemoryBudget.Account memory,
            Function<Report, Picture> picture) {
        return solve(kind, request, memory, evaluation -> {}, (finding, objective) -> {
            Picture plot = picture.apply(finding.report());
            return plot.svg(request.function() == null ? List.of() : PlotSampler.sample(objective, plot.curveXs()));
        });
    }

    /** {@code answer} may still evaluate the function. */
    private <T> T solve(
            SearchKind<?, ?, ?> kind,
            SearchRequest request,
            MemoryBudget.Account memory,
            Consumer<Evaluation> progress,
            BiFunction<Finding, Objective, T> answer) {
        ParamsTable params = ParamsTable.single(request.params());
        RunningSearch run = starterFor(kind, request, params)
                .single(kind, request.options(), PriorPoints.of(request.history(), request.known()));
        UserFunction function = read(kind, request, params);
        FunctionWarnings warnings = new FunctionWarnings(function, params);
        try (Objective objective = objectives.open(request, function, params)) {
            new SingleSearch(run, progress)
                    .drive(objective, warnings, new RequestQuota(limits, memory), meters.current());
            return answer.apply(finish(run, warnings), objective);
        }
    }

    private SearchStarter starterFor(SearchKind<?, ?, ?> kind, FunctionRequest request, ParamsTable params) {
        return starter.with(Fits.of(() -> read(kind, request, params), params));
    }

    private @Nullable UserFunction read(SearchKind<?, ?, ?> kind, FunctionRequest request, ParamsTable params) {
        UserFunction function = objectives.read(request, kind.isRoot(), params);
        if (kind.equals(SearchKind.MAX)
                && function != null
                && function.reading().traits().fit() != null) {
            throw new ApiException(
                    ErrorCode.SCRIPT_SYNTAX, "An equation between lists is a least-squares fit. Send it to /min.");
        }
        return function;
    }

    private Finding finish(RunningSearch run, FunctionWarnings warnings) {
        return run.finding(meters.current().counted(run.result(warnings)), warnings.read());
    }
}
