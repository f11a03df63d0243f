package dev.bracket.service;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Evaluation;
import dev.bracket.api.OnError;
import dev.bracket.api.Problem;
import dev.bracket.api.SearchOptions;
import dev.bracket.core.Find;
import dev.bracket.core.HistoryMismatchException;
import dev.bracket.core.InvalidInputException;
import dev.bracket.core.Method;
import dev.bracket.core.Options;
import dev.bracket.core.OptionsBuilder;
import dev.bracket.core.Search;
import dev.bracket.system.Settings;
import org.jspecify.annotations.Nullable;

/** Checks a problem's options against the service's limits and starts its search. Throws an {@link ApiException} if it is invalid. */
record SearchStarter(Settings.Requests limits, Fits fits) {
    SearchStarter with(Fits others) {
        return new SearchStarter(limits, others);
    }

    RunningSearch single(SearchKind<?, ?, ?> kind, @Nullable SearchOptions options, PriorPoints prior) {
        return start(0, kind, requireNonNullElse(options, SearchOptions.NONE), prior);
    }

    RunningSearch start(int problem, SearchKind<?, ?, ?> kind, SearchOptions options, PriorPoints prior) {
        return start(problem, kind, options, check(problem, options, prior), prior);
    }

    /** For problems that share the outcome of one {@link #check}. */
    RunningSearch start(
            int problem, SearchKind<?, ?, ?> kind, SearchOptions options, Options checked, PriorPoints prior) {
        try {
            Search search = kind.search.apply(checked);
            if (!prior.history().isEmpty()) {
                search.replay(Evaluation.toPoints(prior.history()));
            }
            return new RunningSearch(problem, search, kind.weight(options), options, prior);
        } catch (InvalidInputException invalid) {
            throw ApiException.invalid(String.valueOf(invalid.getMessage()));
        } catch (HistoryMismatchException mismatch) {
            Double expected =
                    mismatch.expectedX().isPresent() ? mismatch.expectedX().getAsDouble() : null;
            throw new ApiException(Problem.of(ErrorCode.HISTORY_MISMATCH, String.valueOf(mismatch.getMessage()))
                    .atHistoryEntry(mismatch.index(), expected));
        }
    }

    Options check(int problem, SearchOptions options, PriorPoints prior) {
        requireAtMost("maxfun", options.maxfun(), limits.maxfun());
        requireAtMost("scan", options.scan(), limits.scan());
        boolean avoiding = options.onError() == OnError.AVOID;
        if ((avoiding || Boolean.TRUE.equals(options.prove()))
                && requireNonNullElse(options.method(), Method.AUTO) != Method.AUTO) {
            throw ApiException.invalid("Method " + options.method() + " does not use "
                    + (avoiding ? "onError" : "prove") + ". Remove it, or set method to auto.");
        }
        requireOneAnswerForSensitivity(options);
        if (prior.size() > limits.history()) {
            throw new ApiException(
                    ErrorCode.TOO_LARGE,
                    (prior.known().isEmpty() ? "history has " : "history and known have ") + prior.size()
                            + " entries, and the limit is " + limits.history()
                            + ". Start a new search from its best point.");
        }
        boolean lowered =
                options.maxfun() == null && limits.maxfun() < Options.defaults().maxfun();
        OptionsBuilder builder =
                options.toBuilder().known(prior.known().isEmpty() ? null : Evaluation.toPoints(prior.known()));
        if (options.confidence() != null) {
            builder.relativeMargin(fits.relativeMargin(problem, validConfidence(options)));
        }
        try {
            return (lowered ? builder.maxfun(limits.maxfun()) : builder).build();
        } catch (InvalidInputException invalid) {
            throw ApiException.invalid(String.valueOf(invalid.getMessage()));
        }
    }

    private static double validConfidence(SearchOptions options) {
        double confidence = requireNonNullElse(options.confidence(), Double.NaN);
        if (!(confidence > 0 && confidence < 1)) {
            throw ApiException.invalid(
                    "confidence is " + confidence + ". Give a number between 0 and 1, such as 0.95.");
        }
        if (options.margin() != null
                || Boolean.TRUE.equals(options.integer())
                || options.find() == Find.ALL
                || requireNonNullElse(options.method(), Method.AUTO) != Method.AUTO) {
            throw ApiException.invalid(
                    "confidence is for one optimum of method auto, without margin, integer or find: \"all\". Remove it, or those.");
        }
        return confidence;
    }

    private static void requireOneAnswerForSensitivity(SearchOptions options) {
        if (Boolean.TRUE.equals(options.sensitivity())
                && (Boolean.TRUE.equals(options.integer())
                        || options.find() == Find.ALL
                        || requireNonNullElse(options.method(), Method.AUTO) != Method.AUTO)) {
            throw ApiException.invalid(
                    "sensitivity is for one answer of method auto, without integer or find: \"all\". Remove it, or those.");
        }
    }

    private static void requireAtMost(String name, @Nullable Integer value, int limit) {
        if (value != null && value > limit) {
            throw ApiException.invalid(
                    name + " is " + value + ", and this service's limit is " + limit + ". Lower it.");
        }
    }
}
