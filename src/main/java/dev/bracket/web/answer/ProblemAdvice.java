package dev.bracket.web.answer;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Problem;
import dev.bracket.core.InvalidInputException;
import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Turns every exception of a route into problem+json. */
@RestControllerAdvice
@Hidden
class ProblemAdvice {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemAdvice.class);

    private final Answers answers;

    ProblemAdvice(Answers answers) {
        this.answers = answers;
    }

    /** The problem for a bare HTTP status, from Spring or from Tomcat. */
    static Problem ofStatus(int status) {
        return switch (status) {
            case 404 ->
                Problem.of(
                        ErrorCode.NOT_FOUND,
                        "There is no such route. Searches go to /api/v1/bracket/min; /swagger-ui.html lists the rest.");
            case 405 ->
                Problem.of(
                        ErrorCode.METHOD_NOT_ALLOWED,
                        "This route does not take that method. Searches are POSTed; the Allow header lists what works.");
            case 406 ->
                Problem.of(
                        status,
                        ErrorCode.INVALID_REQUEST,
                        "This route has nothing that Accept allows. Send Accept: */*.");
            case 500 -> Problem.of(ErrorCode.INTERNAL_ERROR, "The service failed unexpectedly. Its log has the cause.");
            default ->
                Problem.of(
                        status,
                        ErrorCode.INVALID_REQUEST,
                        "The HTTP request is malformed. Check its URL and headers, and their size.");
        };
    }

    @ExceptionHandler
    void handle(Exception error, HttpServletResponse response) throws IOException {
        if (error instanceof HttpRequestMethodNotSupportedException wrongMethod) {
            wrongMethod.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        if (!(error instanceof IOException) || !response.isCommitted()) {
            answers.refuse(problemOf(error), response);
        }
    }

    private static Problem problemOf(Exception error) {
        if (error instanceof ApiException failure) {
            return failure.problem();
        }
        if (error instanceof InvalidInputException) {
            return Problem.of(ErrorCode.INVALID_REQUEST, String.valueOf(error.getMessage()));
        }
        if (error instanceof ErrorResponse standard) {
            return ofStatus(standard.getStatusCode().value());
        }
        LOG.error("A request failed unexpectedly", error);
        return ofStatus(500);
    }
}
