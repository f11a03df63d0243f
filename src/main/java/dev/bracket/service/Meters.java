package dev.bracket.service;

import static java.util.Objects.requireNonNull;

import dev.bracket.api.ErrorCode;
import dev.bracket.core.Method;
import dev.bracket.core.Result;
import dev.bracket.core.Status;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Counts searches, evaluations and errors. Every series exists from the start, so that rates see its first event. */
@Component
public final class Meters {
    private final Map<Method, Map<Status, Counter>> searches = new EnumMap<>(Method.class);
    private final Map<ErrorCode, Counter> errors = new EnumMap<>(ErrorCode.class);
    private final Counter evaluations;

    Meters(MeterRegistry registry) {
        for (Method method : Method.values()) {
            Map<Status, Counter> byStatus = new EnumMap<>(Status.class);
            for (Status status : Status.values()) {
                byStatus.put(
                        status,
                        Counter.builder("bracket.searches")
                                .description("Searches that ended")
                                .tags("method", method.toString(), "status", status.toString())
                                .register(registry));
            }
            searches.put(method, byStatus);
        }
        for (ErrorCode code : ErrorCode.values()) {
            errors.put(
                    code,
                    Counter.builder("bracket.errors")
                            .description("Errors, also inside batches and streams")
                            .tag("code", code.toString())
                            .register(registry));
        }
        evaluations = Counter.builder("bracket.evaluations")
                .description("Values that searches got from scripts and callbacks")
                .register(registry);
    }

    Result counted(Result result) {
        requireNonNull(requireNonNull(searches.get(result.options().method())).get(result.status()))
                .increment();
        return result;
    }

    void countEvaluations(long count) {
        evaluations.increment((double) count);
    }

    public void countError(ErrorCode code) {
        requireNonNull(errors.get(code)).increment();
    }
}
