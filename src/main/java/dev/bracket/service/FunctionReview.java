package dev.bracket.service;

import dev.bracket.api.Problem;
import dev.bracket.core.Report;
import dev.bracket.core.Warning;
import dev.bracket.formula.UserFunction;
import dev.bracket.objective.ParamsTable;
import org.jspecify.annotations.Nullable;

/** Adds to an outcome what the function's text shows: why it has no proof, and what it may have meant instead. */
final class FunctionReview {
    static final FunctionReview NONE = new FunctionReview(null, ParamsTable.single(null));

    private final @Nullable UserFunction function;
    private final ParamsReview params;

    /** {@code function} is null for a callback. */
    FunctionReview(@Nullable UserFunction function, ParamsTable params) {
        this.function = function;
        this.params =
                new ParamsReview(function == null ? null : function.reading().javaScript(), params);
    }

    @Nullable
    String read() {
        return function == null ? null : function.reading().read();
    }

    Report annotate(int problem, Report result, boolean proofWanted) {
        if (function == null) {
            return result;
        }
        Report reviewed = params.annotate(
                problem,
                proofWanted && !function.whyScript().isEmpty() ? result.withoutProof(function.whyScript()) : result);
        for (String doubt : function.reading().doubts()) {
            reviewed = reviewed.withWarning(new Warning("reading", doubt));
        }
        return reviewed;
    }

    Problem annotate(int problem, Problem error) {
        return params.annotate(problem, error);
    }
}
