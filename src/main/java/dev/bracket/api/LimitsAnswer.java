package dev.bracket.api;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "Limits", description = "Every limit in force.")
public record LimitsAnswer(
        @Schema(description = "Whether scripts are compiled; otherwise they are interpreted.")
        boolean jit,

        @Schema(description = "Size of a request body.") long bodyBytes,

        @Schema(description = "Time to send a request body.")
        double bodySeconds,

        @Schema(description = "Size of `function`, in UTF-8.")
        long functionBytes,

        @Schema(description = "Depth of JSON nesting.") int nesting,
        @Schema(description = "Highest `maxfun`.") int maxfun,
        @Schema(description = "Highest `scan`.") int scan,
        @Schema(description = "Entries in a `history`.") int history,
        @Schema(description = "Problems in a batch.") int batchSize,
        @Schema(description = "Evaluations in one request.") int evaluations,

        @Schema(description = "Traced points in one answer.")
        int tracedPoints,

        @Schema(description = "API requests in progress at once.")
        int concurrentRequests,

        @Schema(description = "Memory that large requests in progress share.")
        long requestMemoryBytes,

        @Schema(description = "Script time per request.") double scriptTimeoutSeconds,
        @Schema(description = "Script memory per request.") long scriptMemoryBytes,

        @Schema(description = "Script workers kept ready while scripts arrive.")
        int workers,

        @Schema(description = "Script workers at most, while slow scripts hold some.")
        int maxWorkers,

        @Schema(description = "Requests that may wait for a worker.")
        int queue,

        @Schema(description = "Longest wait for a worker.") double queueSeconds,

        @Schema(description = "Time for all callback calls of one request.")
        double callbackDeadlineSeconds,

        @Schema(description = "Size of one call to a callback.")
        long callbackRequestBytes,

        @Schema(description = "Size of one reply from a callback; a vector reply gets 64 more per further value.")
        long callbackReplyBytes,

        @Schema(description = "Requests that use callbacks at once.")
        int concurrentCallbacks) {}
