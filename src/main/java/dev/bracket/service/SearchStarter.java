package dev.bracket.service;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Evaluation;
import dev.bracket.api.Failure;
import dev.bracket.api.OnError;
import dev.bracket.api.Problem;
import dev.bracket.api.SearchOptions;
import dev.bracket.core.HistoryMismatchException;
import dev.bracket.core.InvalidInputException;
import dev.bracket.core.Method;
import dev.bracket.core.Options;
import dev.bracket.core.OptionsBuilder;
import dev.bracket.core.Search;
import dev.bracket.system.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a problem's options against the service's limits and starts its search. */
record SearchStarter(Settings.Requests limits) {

    /** @throws Failure if the problem is invalid */
    RunningSearch start(
            int problem, Target<?, ?, ?> target, SearchOptions options, @Nullable List<Evaluation> history) {
        requireAtMost("maxfun", options.maxfun(), limits.maxfun());
        requireAtMost("scan", options.scan(), limits.scan());
        boolean avoiding = options.onError() == OnError.AVOID;
        if ((avoiding || Boolean.TRUE.equals(options.prove()))
                && requireNonNullElse(options.method(), Method.AUTO) != Method.AUTO) {
            throw Failure.invalid("Method " + options.method() + " does not use " + (avoiding ? "onError" : "prove")
                    + ". Remove it, or set method to auto.");
        }
        List<Evaluation> known = requireNonNullElse(history, List.of());
        if (known.size() > limits.history()) {
            throw new Failure(
                    ErrorCode.TOO_LARGE,
                    "history has " + known.size() + " entries, and the limit is " + limits.history()
                            + ". Start a new search from its best point.");
        }
        try {
            int defaultMaxfun = Options.defaults().maxfun();
            boolean lowered = options.maxfun() == null && limits.maxfun() < defaultMaxfun;
            OptionsBuilder builder = options.toBuilder();
            Search search = target.search.apply((lowered ? builder.maxfun(limits.maxfun()) : builder).build());
            if (!known.isEmpty()) {
                search.replay(known.stream().map(Evaluation::toPoint).toList());
            }
            return new RunningSearch(problem, search, target.weight(options), options, known);
        } catch (InvalidInputException invalid) {
            throw Failure.invalid(String.valueOf(invalid.getMessage()));
        } catch (HistoryMismatchException mismatch) {
            Double expected =
                    mismatch.expectedX().isPresent() ? mismatch.expectedX().getAsDouble() : null;
            throw new Failure(Problem.of(ErrorCode.HISTORY_MISMATCH, String.valueOf(mismatch.getMessage()))
                    .atHistoryEntry(mismatch.index(), expected));
        }
    }

    RunningSearch single(Target<?, ?, ?> target, @Nullable SearchOptions options, @Nullable List<Evaluation> history) {
        return start(0, target, requireNonNullElse(options, SearchOptions.NONE), history);
    }

    private static void requireAtMost(String name, @Nullable Integer value, int limit) {
        if (value != null && value > limit) {
            throw Failure.invalid(name + " is " + value + ", and this service's limit is " + limit + ". Lower it.");
        }
    }
}
