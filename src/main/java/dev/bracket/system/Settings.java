package dev.bracket.system;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import java.time.Duration;
import java.util.List;
import org.hibernate.validator.constraints.time.DurationMin;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;
import org.springframework.validation.annotation.Validated;

/** The {@code bracket.*} properties, described in docs/security.md. */
@Validated
@ConfigurationProperties("bracket")
public record Settings(
        @Valid @DefaultValue Scripts script,
        @Valid @DefaultValue Callbacks callback,
        @Valid @DefaultValue Requests limits,
        @DefaultValue("") String apiKey,
        @DefaultValue List<String> corsOrigins,
        @DefaultValue List<String> allowedHosts) {

    /** The three sizes that are null by default follow the machine's processors and memory. */
    public record Scripts(
            @DurationMin(millis = 1) @DefaultValue("10s") Duration timeout,
            @Nullable DataSize memory,
            @Positive @Nullable Integer workers,
            @Positive @Nullable Integer maxWorkers,
            @PositiveOrZero @DefaultValue("256") int queue,
            @DefaultValue("10s") Duration queueTimeout,
            @DurationMin(seconds = 1) @DefaultValue("2m") Duration idleTimeout,
            @DefaultValue("true") boolean formulas) {}

    public record Callbacks(
            @Nullable List<String> allow,
            @Nullable String sslBundle,
            @DurationMin(millis = 1) @DefaultValue("10m") Duration deadline,
            @DefaultValue("32MB") DataSize requestSize,
            @DefaultValue("64KB") DataSize replySize,
            @Positive @DefaultValue("256") int concurrency) {}

    public record Requests(
            @DefaultValue("16MB") DataSize body,
            @DurationMin(millis = 1) @DefaultValue("60s") Duration bodyTimeout,
            @DefaultValue("64KB") DataSize function,
            @Positive @DefaultValue("64") int nesting,
            @Positive @DefaultValue("100000") int maxfun,
            @Positive @DefaultValue("10000") int scan,
            @Positive @DefaultValue("100000") int history,
            @Positive @DefaultValue("100000") int batchSize,
            @Positive @DefaultValue("5000000") int evaluations,
            @Positive @DefaultValue("1000000") int tracedPoints,
            @Positive @DefaultValue("600") int concurrency) {}

    @Override
    public String toString() {
        return "Settings[the API key is not shown]";
    }
}
