package dev.bracket.service;

import static java.util.Objects.requireNonNull;

import dev.bracket.api.ErrorCode;
import dev.bracket.core.Method;
import dev.bracket.core.Report;
import dev.bracket.core.RootStatus;
import dev.bracket.core.Status;
import dev.bracket.system.WarmUpState;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Counts searches, evaluations and errors. Every series exists from the start, so that rates see its first event. */
@Component
public final class Meters {
    /** The {@code method} under which searches for roots are counted. */
    private static final String ROOT = "root";

    private final Map<String, Map<String, Counter>> searches = new HashMap<>();
    private final Map<ErrorCode, Counter> errors = new EnumMap<>(ErrorCode.class);
    private final Counter evaluations;
    private final WarmUpState warmUp;
    private final Meters unseen;

    @Autowired
    Meters(MeterRegistry registry, WarmUpState warmUp) {
        this(registry, warmUp, new Meters(new SimpleMeterRegistry(), warmUp, null));
    }

    private Meters(MeterRegistry registry, WarmUpState warmUp, @Nullable Meters unseen) {
        this.warmUp = warmUp;
        this.unseen = unseen == null ? this : unseen;
        for (Method method : Method.values()) {
            register(method.toString(), Stream.of(Status.values()).map(Status::toString), registry);
        }
        register(ROOT, Stream.of(RootStatus.values()).map(RootStatus::toString), registry);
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

    private void register(String method, Stream<String> statuses, MeterRegistry registry) {
        searches.put(
                method,
                statuses.collect(Collectors.toMap(
                        status -> status,
                        status -> Counter.builder("bracket.searches")
                                .description("Searches that ended")
                                .tags("method", method, "status", status)
                                .register(registry))));
    }

    /** Those for the request on this thread. Warming up counts on meters that nobody reads. */
    public Meters current() {
        return warmUp.isOnThisThread() ? unseen : this;
    }

    Report counted(Report result) {
        String method = result.isForRoot() ? ROOT : result.options().method().toString();
        requireNonNull(requireNonNull(searches.get(method)).get(result.status()))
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
