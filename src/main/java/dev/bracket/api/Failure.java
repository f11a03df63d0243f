package dev.bracket.api;

import org.jspecify.annotations.Nullable;

/** Ends a request with a {@link Problem}. Expected, so it carries no stack trace. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public Failure(Problem problem) {
        this(problem, null);
    }

    public Failure(Problem problem, @Nullable Throwable cause) {
        super(problem.detail(), cause, false, false);
        this.problem = problem;
    }

    public Failure(ErrorCode code, String detail) {
        this(Problem.of(code, detail));
    }

    public static Failure invalid(String detail) {
        return new Failure(ErrorCode.INVALID_REQUEST, detail);
    }

    public Problem problem() {
        return problem;
    }
}
