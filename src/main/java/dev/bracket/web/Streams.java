package dev.bracket.web;

import dev.bracket.api.Evaluation;
import dev.bracket.api.Failure;
import dev.bracket.api.SearchResult;
import dev.bracket.api.StreamEnd;
import dev.bracket.json.ApiJson;
import dev.bracket.service.Meters;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/** Sends a search as NDJSON, one flushed line per evaluation. */
@Component
class Streams {
    private static final Logger LOG = LoggerFactory.getLogger(Streams.class);

    private final ApiJson json;
    private final Meters meters;

    Streams(ApiJson json, Meters meters) {
        this.json = json;
        this.meters = meters;
    }

    /** An error before any evaluation was tried keeps its HTTP status. A failed write ends the search. */
    void send(HttpServletResponse response, Function<Consumer<Evaluation>, SearchResult> search) {
        try {
            writeLine(response, outcome(response, search));
        } catch (UncheckedIOException clientLeft) {
            LOG.debug("The client left a streamed search");
        }
    }

    private StreamEnd outcome(HttpServletResponse response, Function<Consumer<Evaluation>, SearchResult> search) {
        try {
            return new StreamEnd(search.apply(evaluation -> writeLine(response, evaluation)), null);
        } catch (Failure failure) {
            if (!response.isCommitted() && failure.problem().x() == null) {
                throw failure;
            }
            meters.countError(failure.problem().code());
            return new StreamEnd(null, failure.problem());
        }
    }

    private void writeLine(HttpServletResponse response, Object line) {
        try {
            if (!response.isCommitted()) {
                response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
                // Tells nginx to pass each line on at once.
                response.setHeader("X-Accel-Buffering", "no");
            }
            json.write(line, response.getOutputStream());
            response.getOutputStream().write('\n');
            response.flushBuffer();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
