package dev.bracket.service;

import static java.util.Objects.requireNonNullElse;

import dev.bracket.api.Evaluation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that a problem brings along. */
record PriorPoints(List<Evaluation> history, List<Evaluation> known) {
    static final PriorPoints NONE = new PriorPoints(List.of(), List.of());

    static PriorPoints of(@Nullable List<Evaluation> history, @Nullable List<Evaluation> known) {
        return history == null && known == null
                ? NONE
                : new PriorPoints(requireNonNullElse(history, List.of()), requireNonNullElse(known, List.of()));
    }

    int size() {
        return history.size() + known.size();
    }

    boolean hasNumber() {
        return size() > 0
                && Stream.concat(history.stream(), known.stream()).anyMatch(entry -> !Double.isNaN(entry.fx()));
    }
}
