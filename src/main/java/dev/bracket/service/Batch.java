package dev.bracket.service;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.BatchEntry;
import dev.bracket.api.BatchRequest;
import dev.bracket.api.Failure;
import dev.bracket.api.Params;
import dev.bracket.api.Problem;
import dev.bracket.api.SearchOptions;
import dev.bracket.core.Report;
import dev.bracket.objective.ParamsTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The problems of one batch: those that could start, and the errors of those that could not. */
final class Batch {
    private final RequestQuota quota;
    private final List<RunningSearch> runs = new ArrayList<>();
    private final Map<Integer, Problem> rejected = new HashMap<>();
    private final List<Params> overrides = new ArrayList<>();
    private final BatchRequest request;

    Batch(Target<?, ?, ?> target, BatchRequest request, SearchStarter starter, RequestQuota quota) {
        this.request = request;
        this.quota = quota;
        quota.addProblems(request.problems().size());
        for (BatchEntry entry : request.problems()) {
            int index = overrides.size();
            if (entry instanceof BatchEntry.Overrides own) {
                overrides.add(Params.orNone(own.params()));
                start(index, target, own, starter);
            } else if (entry instanceof BatchEntry.Unreadable unreadable) {
                overrides.add(Params.NONE);
                rejected.put(index, unreadable.problem());
            }
        }
    }

    private void start(int index, Target<?, ?, ?> target, BatchEntry.Overrides own, SearchStarter starter) {
        SearchOptions shared = requireNonNullElse(request.options(), SearchOptions.NONE);
        SearchOptions options = own.options() == null ? shared : shared.overriddenBy(own.options());
        Earlier earlier = Earlier.of(
                own.history() == null ? request.history() : own.history(),
                own.known() == null ? request.known() : own.known());
        quota.addSearch(target.weight(options), earlier.size(), Boolean.TRUE.equals(options.trace()));
        try {
            runs.add(starter.start(index, target, options, earlier));
        } catch (Failure invalid) {
            rejected.put(index, invalid.problem());
        }
    }

    ParamsTable params() {
        return new ParamsTable(Params.orNone(request.params()), overrides);
    }

    /** If the function fails as a whole before giving any value, there is nothing to keep and the request fails. */
    void drive(Lockstep lockstep) {
        Optional<Problem> failure = lockstep.drive(runs, () -> {});
        if (failure.isPresent() && runs.stream().allMatch(run -> run.evaluated() == 0)) {
            throw new Failure(failure.get());
        }
    }

    /** Hands over each problem's result, with whether it is traced, or its error, in order. */
    void report(Meters meters, boolean table, BiConsumer<Report, Boolean> onResult, Consumer<Problem> onError) {
        ParamsReview review = new ParamsReview(request.function(), params(), table);
        Consumer<Problem> counted = onError.andThen(error -> meters.countError(error.code()));
        Iterator<RunningSearch> started = runs.iterator();
        for (int index = 0; index < overrides.size(); index++) {
            if (rejected.containsKey(index)) {
                counted.accept(rejected.get(index));
                continue;
            }
            RunningSearch run = started.next();
            run.error(review)
                    .ifPresentOrElse(
                            error -> counted.accept(quota.admitErrorTrace(run) ? error : error.withoutTrace()),
                            () -> onResult.accept(meters.counted(run.result(review)), run.isTraced()));
        }
    }
}
