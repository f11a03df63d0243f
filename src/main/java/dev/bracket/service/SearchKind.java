package dev.bracket.service;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.BatchAnswer;
import dev.bracket.api.Finding;
import dev.bracket.api.NextAnswer;
import dev.bracket.api.ResultOrError;
import dev.bracket.api.RootBatchAnswer;
import dev.bracket.api.RootNextAnswer;
import dev.bracket.api.RootResult;
import dev.bracket.api.SearchOptions;
import dev.bracket.api.SearchResult;
import dev.bracket.core.Find;
import dev.bracket.core.Goal;
import dev.bracket.core.Options;
import dev.bracket.core.Search;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a route looks for, and the answers in which it says so: for one search, a batch and {@code /next}. */
public final class SearchKind<R, B, N> {
    public static final SearchKind<SearchResult, BatchAnswer, NextAnswer> MIN = optimum(Goal.MIN);
    public static final SearchKind<SearchResult, BatchAnswer, NextAnswer> MAX = optimum(Goal.MAX);
    public static final SearchKind<RootResult, RootBatchAnswer, RootNextAnswer> ROOT = new SearchKind<>(
            Search::forRoot,
            RootResult::of,
            (ends, read) -> new RootBatchAnswer(
                    ends.stream()
                            .map(end -> new RootBatchAnswer.Outcome(end.result(), end.error()))
                            .toList(),
                    read),
            (x, result) -> new RootNextAnswer(result != null, x, result));

    final Function<Options, Search> search;
    final Function<Finding, R> result;
    final BiFunction<List<ResultOrError<R>>, @Nullable String, B> batch;
    final Next<R, N> next;

    interface Next<R, N> {
        N of(@Nullable Number x, @Nullable R result);
    }

    private SearchKind(
            Function<Options, Search> search,
            Function<Finding, R> result,
            BiFunction<List<ResultOrError<R>>, @Nullable String, B> batch,
            Next<R, N> next) {
        this.search = search;
        this.result = result;
        this.batch = batch;
        this.next = next;
    }

    private static SearchKind<SearchResult, BatchAnswer, NextAnswer> optimum(Goal goal) {
        return new SearchKind<>(
                options -> new Search(goal, options),
                SearchResult::of,
                (ends, read) -> new BatchAnswer(
                        ends.stream()
                                .map(end -> new BatchAnswer.Outcome(end.result(), end.error()))
                                .toList(),
                        read),
                (x, result) -> new NextAnswer(result != null, x, result));
    }

    boolean isRoot() {
        return equals(ROOT);
    }

    /** How many times the usual memory its search keeps: more for a root, or over a range. */
    int weight(SearchOptions options) {
        return isRoot() || requireNonNullElse(options.find(), Find.LOCAL) != Find.LOCAL ? 3 : 1;
    }
}
