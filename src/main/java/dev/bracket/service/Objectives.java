package dev.bracket.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bracket.api.BatchRequest;
import dev.bracket.api.Callback;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Failure;
import dev.bracket.api.FunctionRequest;
import dev.bracket.api.Params;
import dev.bracket.api.Protocol;
import dev.bracket.callback.Callbacks;
import dev.bracket.formula.Formulas;
import dev.bracket.objective.Objective;
import dev.bracket.objective.ParamsTable;
import dev.bracket.script.Scripts;
import dev.bracket.system.Settings;
import dev.bracket.system.Units;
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

    Objective open(FunctionRequest request) {
        return open(request, ParamsTable.single(request.params()));
    }

    Objective open(FunctionRequest request, ParamsTable params) {
        String function = request.function();
        Callback callback = request.callback();
        if (function == null && callback != null) {
            return callbacks.open(callback, params);
        }
        if (function == null || callback != null) {
            throw Failure.invalid("Give exactly one of function (JavaScript, such as \"(x - 3) ** 2\") and callback"
                    + " (such as {\"url\": \"http://127.0.0.1:5000/f\"}).");
        }
        if (function.isBlank()) {
            throw Failure.invalid("function is blank. Give JavaScript such as \"(x - 3) ** 2\".");
        }
        if (function.getBytes(UTF_8).length > functionLimit.toBytes()) {
            throw new Failure(
                    ErrorCode.TOO_LARGE,
                    "function is over the limit of " + Units.text(functionLimit) + ". Send data in params.");
        }
        return formulas.open(function, params, timeLeft -> scripts.open(function, params, timeLeft), scripts::timeout);
    }
}
