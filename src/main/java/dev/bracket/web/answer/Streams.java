package dev.bracket.web.answer;

import static java.util.Objects.requireNonNull;

import dev.bracket.api.ApiException;
import dev.bracket.api.Evaluation;
import dev.bracket.api.ResultOrError;
import dev.bracket.api.json.ApiJson;
import dev.bracket.service.Meters;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.ServletWebRequest;

/** Answers a search with its result or, if the client prefers NDJSON, with one flushed line per evaluation. */
@Component
public class Streams {
    private static final Logger LOG = LoggerFactory.getLogger(Streams.class);

    private final ApiJson json;
    private final Meters meters;
    private final Answers answers;

    Streams(ApiJson json, Meters meters, Answers answers) {
        this.answers = answers;
        this.json = json;
        this.meters = meters;
    }

    public <R> void answer(ServletWebRequest http, Function<Consumer<Evaluation>, R> search) throws IOException {
        HttpServletResponse response = requireNonNull(http.getResponse());
        if (prefersStream(http.getHeader(HttpHeaders.ACCEPT))) {
            stream(response, search);
        } else {
            answers.send(search.apply(evaluation -> {}), response);
        }
    }

    /** Generated clients accept every documented type, JSON first, and can read only that one. */
    private static boolean prefersStream(@Nullable String accept) {
        if (accept == null || !accept.contains(MediaType.APPLICATION_NDJSON_VALUE)) {
            return false;
        }
        try {
            return MediaType.parseMediaTypes(accept).stream()
                    .filter(type -> type.getQualityValue() > 0)
                    .filter(type -> type.isPresentIn(List.of(MediaType.APPLICATION_JSON, MediaType.APPLICATION_NDJSON)))
                    .max(Comparator.comparingDouble(MediaType::getQualityValue))
                    .filter(MediaType.APPLICATION_NDJSON::equalsTypeAndSubtype)
                    .isPresent();
        } catch (InvalidMediaTypeException malformed) {
            throw ApiException.invalid(
                    "The Accept header is malformed. For a stream, send Accept: application/x-ndjson.");
        }
    }

    /** An error before any evaluation was tried keeps its HTTP status. A failed write ends the search. */
    private <R> void stream(HttpServletResponse response, Function<Consumer<Evaluation>, R> search) {
        try {
            writeLine(response, outcome(response, search));
        } catch (UncheckedIOException clientLeft) {
            LOG.debug("The client left a streamed search");
        }
    }

    private <R> ResultOrError<R> outcome(HttpServletResponse response, Function<Consumer<Evaluation>, R> search) {
        try {
            return new ResultOrError<>(search.apply(evaluation -> writeLine(response, evaluation)), null);
        } catch (ApiException failure) {
            if (!response.isCommitted() && failure.problem().x() == null) {
                throw failure;
            }
            meters.countError(failure.problem().code());
            return new ResultOrError<>(null, failure.problem());
        }
    }

    private void writeLine(HttpServletResponse response, Object line) {
        try {
            if (!response.isCommitted()) {
                response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
                // Tells nginx to pass each line on at once.
                response.setHeader("X-Accel-Buffering", "no");
            }
            json.write(line, response.getOutputStream(), length -> {});
            response.getOutputStream().write('\n');
            response.flushBuffer();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
