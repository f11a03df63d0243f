package dev.bracket.service;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Params;
import dev.bracket.api.Problem;
import dev.bracket.core.Result;
import dev.bracket.core.Warning;
import dev.bracket.json.OddValues;
import dev.bracket.objective.ParamsTable;
import dev.bracket.source.Lexer;
import dev.bracket.source.ParamsUse;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Compares a script's {@code params} with what its text reads, since JavaScript makes a number of almost anything. */
final class ParamsReview {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    private static final int KEYS_COMPARED = 200;

    static final ParamsReview NONE = new ParamsReview(null, ParamsTable.single(null));

    private final ParamsUse use;
    private final ParamsTable params;
    private @Nullable Map<String, Optional<String>> shared;

    /** Nothing is said of a callback's params, whose use cannot be seen. */
    ParamsReview(@Nullable String function, ParamsTable params) {
        this.use = ParamsUse.of(function == null ? List.of() : Lexer.tokens(function));
        this.params = params;
    }

    Result annotate(int problem, Result result) {
        return complaint(problem, !result.status().converged())
                .map(text -> result.withWarning(new Warning("params", text)))
                .orElse(result);
    }

    Problem annotate(int problem, Problem error) {
        return error.code() == ErrorCode.SCRIPT_ERROR
                ? complaint(problem, true).map(error::withAdvice).orElse(error)
                : error;
    }

    private Optional<String> complaint(int problem, boolean failed) {
        if (use.names().isEmpty()) {
            return Optional.empty();
        }
        if (shared == null) {
            shared = review(params.shared());
        }
        Map<String, Optional<String>> byKey = new LinkedHashMap<>(shared);
        byKey.putAll(review(params.overrides().get(problem)));
        Optional<String> missing = use.required().stream()
                .filter(key -> failed && !byKey.containsKey(key))
                .findFirst();
        return missing.map(key -> notSent(key, byKey.keySet()))
                .or(() -> byKey.values().stream().flatMap(Optional::stream).findFirst());
    }

    /** Each key that the script names, and some others, with what is odd about its value. */
    private Map<String, Optional<String>> review(Params given) {
        Map<String, Optional<String>> byKey = new LinkedHashMap<>();
        try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), given.json())) {
            parser.nextToken();
            for (String key = parser.nextName(); key != null; key = parser.nextName()) {
                if (parser.nextToken() == JsonToken.VALUE_NULL && use.required().contains(key)) {
                    byKey.put(
                            key,
                            Optional.of(OddValues.path(key) + " is null, and JavaScript counts it as 0. Fill it in."));
                } else if (use.names().contains(key)) {
                    byKey.put(key, OddValues.describeFirst(key, parser, use.names()));
                } else if (parser.skipChildren() != null && byKey.size() < KEYS_COMPARED) {
                    byKey.put(key, Optional.empty());
                }
            }
        }
        return byKey;
    }

    private String notSent(String key, Set<String> sent) {
        LevenshteinDistance edits = new LevenshteinDistance(Math.min(4, Math.max(1, (key.length() + 1) / 3)));
        ToIntFunction<String> distance =
                other -> edits.apply(key.toLowerCase(Locale.ROOT), other.strip().toLowerCase(Locale.ROOT));
        String advice = sent.stream()
                .filter(other -> !use.required().contains(other) && distance.applyAsInt(other) >= 0)
                .min(Comparator.comparingInt(distance))
                .map(other -> "Did you mean " + OddValues.path(other) + "?")
                .orElse("Add it to params.");
        return "The function reads " + OddValues.path(key)
                + ", which was not sent: it is undefined, and NaN in arithmetic. " + advice;
    }
}
