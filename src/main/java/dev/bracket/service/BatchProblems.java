package dev.bracket.service;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ApiException;
import dev.bracket.api.BatchEntry;
import dev.bracket.api.BatchRequest;
import dev.bracket.api.Columns;
import dev.bracket.api.ComputedList;
import dev.bracket.api.Params;
import dev.bracket.api.Problem;
import dev.bracket.api.SearchOptions;
import dev.bracket.core.Options;
import dev.bracket.function.ParamsTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The problems of one batch, each of which is started only when its turn comes. */
final class BatchProblems {
    private final SearchKind<?, ?, ?> kind;
    private final BatchRequest request;
    private final SearchStarter starter;
    private final SearchOptions shared;
    private final ParamsTable params;

    /** By index, those that were started before any evaluation, or could not be. */
    private final Map<Integer, RunningSearch> replayed = new ConcurrentHashMap<>();

    private final Map<Integer, Problem> rejected = new HashMap<>();
    private volatile @Nullable Options checked;

    /** Histories are replayed here, so that a batch with too many is refused before its function has cost anything. */
    BatchProblems(
            SearchKind<?, ?, ?> kind,
            BatchRequest request,
            @Nullable Columns columns,
            Function<ParamsTable, SearchStarter> starterFor,
            RequestQuota quota) {
        this.kind = kind;
        this.request = request;

        this.shared = requireNonNullElse(request.options(), SearchOptions.NONE);
        List<BatchEntry> entries = request.problems();

        List<Params> overrides = columns != null
                ? columns.rows()
                : new ComputedList<>(
                        entries.size(),
                        index -> entries.get(index) instanceof BatchEntry.Overrides own
                                ? Params.orNone(own.params())
                                : Params.NONE);
        params = new ParamsTable(Params.orNone(request.params()), overrides, columns);
        starter = starterFor.apply(params);
        // The rows of a table have no history.
        for (int index = 0; columns == null && index < entries.size(); index++) {
            if (entries.get(index) instanceof BatchEntry.Overrides own) {
                replay(index, own, quota);
            }
        }
    }

    private void replay(int index, BatchEntry.Overrides own, RequestQuota quota) {
        PriorPoints prior = PriorPoints.of(
                own.history() == null ? request.history() : own.history(),
                own.known() == null ? request.known() : own.known());
        if (prior.size() > 0) {
            SearchOptions options = optionsOf(own);
            quota.addPrior(kind.weight(options), prior.size(), Boolean.TRUE.equals(options.trace()));
            try {
                replayed.put(index, starter.start(index, kind, options, prior));
            } catch (ApiException invalid) {
                rejected.put(index, invalid.problem());
            }
        }
    }

    int size() {
        return request.problems().size();
    }

    ParamsTable params() {
        return params;
    }

    /** @throws ApiException if the problem is invalid */
    RunningSearch start(int index) {
        Problem invalid = rejected.isEmpty() ? null : rejected.get(index);
        if (invalid != null) {
            throw new ApiException(invalid);
        }
        RunningSearch begun = replayed.isEmpty() ? null : replayed.remove(index);
        if (begun != null) {
            return begun;
        }
        BatchEntry entry = request.problems().get(index);
        if (entry instanceof BatchEntry.Unreadable unreadable) {
            throw new ApiException(unreadable.problem());
        }
        BatchEntry.Overrides own = (BatchEntry.Overrides) entry;
        return own.options() == null && shared.confidence() == null
                ? starter.start(index, kind, shared, sharedChecked(), PriorPoints.NONE)
                : starter.start(index, kind, optionsOf(own), PriorPoints.NONE);
    }

    private Options sharedChecked() {
        Options options = checked;
        if (options == null) {
            options = starter.check(0, shared, PriorPoints.NONE);
            checked = options;
        }
        return options;
    }

    private SearchOptions optionsOf(BatchEntry.Overrides own) {
        return own.options() == null ? shared : shared.overriddenBy(own.options());
    }
}
