package dev.bracket.web.guard;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.SelfCall;
import dev.bracket.system.MemoryBudget;
import dev.bracket.system.Settings;
import dev.bracket.system.WarmUpState;
import dev.bracket.web.answer.Answers;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** The door: applies the {@link HeaderRules}, answers CORS, and admits a bounded number of API requests with their bodies. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class AdmissionFilter implements Filter {

    /** Request attributes. Routes receive the account as a parameter of this name. */
    static final String MEMORY = "memory";

    static final String BODY = "body";

    private final HeaderRules headerRules;
    private final Answers answers;
    private final MemoryBudget budget;
    private final Bodies bodies;
    private final Semaphore slots;
    private final WarmUpState rehearsal;

    AdmissionFilter(
            HeaderRules headerRules, Answers answers, MemoryBudget budget, Settings settings, WarmUpState rehearsal) {
        this.rehearsal = rehearsal;
        this.headerRules = headerRules;
        this.answers = answers;
        this.budget = budget;
        this.bodies = new Bodies(settings.limits());
        this.slots = new Semaphore(settings.limits().concurrency());
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            guard((HttpServletRequest) request, (HttpServletResponse) response, chain);
        } catch (ApiException refusal) {
            request.setAttribute(Answers.REFUSAL, refusal.problem());
            answers.refuse(refusal.problem(), (HttpServletResponse) response);
        }
    }

    private void guard(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        response.setHeader("X-Content-Type-Options", "nosniff");
        rehearsal.notice(
                request.getHeader(WarmUpState.HEADER), request.getMethod().equals("POST"));
        if (request.getHeader(SelfCall.HEADER) != null) {
            response.setHeader(SelfCall.HEADER, "refused");
            throw new ApiException(ErrorCode.CALLBACK_REFUSED, SelfCall.DETAIL);
        }
        headerRules.requireKnownHost(request);
        if (headerRules.admitOrigin(request) && answerCors(request, response)) {
            return;
        }
        // The servlet path is decoded and normalised, so no other spelling of /api gets past.
        if (request.getServletPath().startsWith("/api/")) {
            headerRules.requireApiKey(request);
            admit(request, response, chain);
        } else {
            response.setHeader("X-Frame-Options", "DENY");
            chain.doFilter(request, response);
        }
    }

    /** True if the request was a preflight, which needs nothing more. */
    private static boolean answerCors(HttpServletRequest request, HttpServletResponse response) {
        response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, request.getHeader(HttpHeaders.ORIGIN));
        response.setHeader(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, HttpHeaders.RETRY_AFTER);
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ORIGIN);
        boolean preflight = request.getMethod().equals("OPTIONS");
        if (preflight) {
            response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST");
            response.setHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS, "Authorization, Content-Type");
        }
        return preflight;
    }

    private void admit(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        int taken = rehearsal.isOnThisThread() ? 0 : 1;
        if (!slots.tryAcquire(taken)) {
            throw new ApiException(ErrorCode.BUSY, "Too many requests are in progress. Retry shortly.");
        }
        try (MemoryBudget.Account memory = budget.open()) {
            request.setAttribute(MEMORY, memory);
            request.setAttribute(BODY, bodies.read(request, memory));
            chain.doFilter(request, response);
        } finally {
            slots.release(taken);
        }
    }
}
