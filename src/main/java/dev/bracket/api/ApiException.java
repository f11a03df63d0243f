package dev.bracket.api;

import org.jspecify.annotations.Nullable;

/** Ends a request with a {@link Problem}. Expected, so it carries no stack trace. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public ApiException(Problem problem) {
        this(problem, null);
    }

    public ApiException(Problem problem, @Nullable Throwable cause) {
        super(problem.detail(), cause, false, false);
        this.problem = problem;
    }

    public ApiException(ErrorCode code, String detail) {
        this(Problem.of(code, detail));
    }

    public static ApiException invalid(String detail) {
        return new ApiException(ErrorCode.INVALID_REQUEST, detail);
    }

    public Problem problem() {
        return problem;
    }
}
