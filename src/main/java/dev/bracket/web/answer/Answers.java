package dev.bracket.web.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Problem;
import dev.bracket.api.json.ApiJson;
import dev.bracket.service.Meters;
import dev.bracket.web.openapi.Docs;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Writes records and problems straight to a response, whatever the client said it accepts. */
@Component
public class Answers {
    /** A request attribute. After a read has failed, Tomcat lets only its own error report write the problem. */
    public static final String REFUSAL = "refusal";

    private final ApiJson json;
    private final Meters meters;

    Answers(ApiJson json, Meters meters) {
        this.json = json;
        this.meters = meters;
    }

    /** Not flushed, so that an answer which fits the buffer leaves in one packet, with a Content-Length. */
    public void send(Object answer, HttpServletResponse response) throws IOException {
        response.setContentType(MediaType.APPLICATION_JSON_VALUE);
        json.write(answer, response.getOutputStream(), response::setContentLengthLong);
    }

    public void refuse(Problem problem, HttpServletResponse response) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        response.resetBuffer();
        response.setStatus(problem.status());
        if (problem.code() == ErrorCode.BUSY) {
            response.setHeader(HttpHeaders.RETRY_AFTER, "1");
        } else if (problem.code() == ErrorCode.UNAUTHORIZED) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(counted(problem));
    }

    byte[] counted(Problem problem) {
        meters.current().countError(problem.code());
        return json.bytes(problem);
    }

    public static ResponseEntity<byte[]> picture(String svg) {
        return ResponseEntity.ok().contentType(MediaType.valueOf(Docs.SVG)).body(svg.getBytes(UTF_8));
    }
}
