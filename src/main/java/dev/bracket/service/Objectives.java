package dev.bracket.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.bracket.api.ApiException;
import dev.bracket.api.BatchRequest;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.FunctionRequest;
import dev.bracket.api.Params;
import dev.bracket.api.Protocol;
import dev.bracket.api.SearchOptions;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.callback.Callbacks;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.function.formula.eval.Formulas;
import dev.bracket.function.script.Scripts;
import dev.bracket.function.text.FunctionText;
import dev.bracket.function.text.ParsedFunction;
import dev.bracket.function.text.javascript.FaultException;
import dev.bracket.system.Settings;
import dev.bracket.system.Units;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** Opens the function that a request names. */
@Component
final class Objectives {
    private final Formulas formulas;
    private final Scripts scripts;
    private final Callbacks callbacks;
    private final DataSize functionLimit;
    private final DataSize callLimit;

    Objectives(Formulas formulas, Scripts scripts, Callbacks callbacks, Settings settings) {
        this.formulas = formulas;
        this.scripts = scripts;
        this.callbacks = callbacks;
        this.callLimit = settings.callback().requestSize();
        this.functionLimit = settings.limits().function();
    }

    /** A vector call repeats the shared params for each problem, in a buffer that doubles and is then copied. */
    long heapForCalls(BatchRequest request) {
        boolean vector = request.callback() != null && request.callback().protocol() == Protocol.VECTOR;
        long repeated = Params.orNone(request.params()).members().stream()
                        .mapToLong(
                                member -> member.key().length() + member.json().length() + 4)
                        .sum()
                * request.problems().size();
        return vector ? 3 * Math.min(repeated, callLimit.toBytes()) : 0;
    }

    static void requireNoSensitivity(Stream<SearchOptions> options) {
        if (options.anyMatch(each -> Boolean.TRUE.equals(each.sensitivity()))) {
            throw ApiException.invalid(
                    "sensitivity needs function, whose params the service can vary. Remove it for a callback or /next.");
        }
    }

    /** Null if the request names a callback. */
    @Nullable
    UserFunction read(FunctionRequest request, boolean root, ParamsTable params) {
        String function = request.function();
        String variable = request.variable();
        if ((function == null) == (request.callback() == null)) {
            throw ApiException.invalid(
                    "Give exactly one of function (such as \"(x - 3)^2\") and callback (such as {\"url\": \"http://127.0.0.1:5000/f\"}).");
        }
        if (variable != null && (function == null || !FunctionText.isVariable(variable))) {
            throw ApiException.invalid(
                    "variable must be a plain name in function, such as \"t\". A callback needs none.");
        }
        if (function == null && request.language() != null) {
            throw ApiException.invalid("language says how function is read. Remove it for a callback.");
        }
        if (function == null) {
            requireNoSensitivity(request.allOptions());
            return null;
        }
        if (function.isBlank()) {
            throw ApiException.invalid("function is blank. Give a formula such as \"(x - 3)^2\".");
        }
        if (function.getBytes(UTF_8).length > functionLimit.toBytes()) {
            throw new ApiException(
                    ErrorCode.TOO_LARGE,
                    "function is over the limit of " + Units.text(functionLimit) + ". Send data in params.");
        }
        try {
            return formulas.read(function, variable, request.language(), root, params);
        } catch (FaultException unread) {
            throw new ApiException(scripts.describe(unread.fault()), unread);
        }
    }

    Objective open(FunctionRequest request, @Nullable UserFunction function, ParamsTable params) {
        if (function == null) {
            return callbacks.open(requireNonNull(request.callback()), params);
        }
        ParsedFunction reading = function.reading();
        return formulas.open(
                function.formula(),
                params,
                timeLeft -> scripts.open(reading.javaScript(), reading::explain, params, timeLeft),
                scripts::timeout);
    }
}
