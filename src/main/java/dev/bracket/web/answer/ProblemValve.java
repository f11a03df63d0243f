package dev.bracket.web.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bracket.api.Problem;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Supplier;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.MediaType;

/** Replaces Tomcat's HTML error page, for requests that never reach a route. */
final class ProblemValve extends ErrorReportValve {
    private static final Logger LOG = LoggerFactory.getLogger(ProblemValve.class);

    private final Supplier<Answers> answers;

    ProblemValve(Supplier<Answers> answers) {
        this.answers = answers;
    }

    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
        if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        Problem problem = request.getAttribute(Answers.REFUSAL) instanceof Problem refusal
                ? refusal
                : ProblemAdvice.ofStatus(response.getStatus());
        try {
            response.setStatus(problem.status());
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            Writer out = response.getReporter();
            if (out != null) {
                out.write(new String(answers.get().counted(problem), UTF_8));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException clientLeft) {
            LOG.debug("An error could not be sent: {}", clientLeft.toString());
        }
    }
}
