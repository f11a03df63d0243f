package dev.bracket.function.formula.eval;

import dev.bracket.api.Columns;
import dev.bracket.api.Language;
import dev.bracket.api.Param;
import dev.bracket.api.Problem;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.formula.Formula;
import dev.bracket.function.formula.compiler.UserFunction;
import dev.bracket.function.text.FunctionText;
import dev.bracket.system.MemoryBudget;
import dev.bracket.system.Settings;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** Opens functions that are plain formulas, which need no worker. */
@Component
public final class Formulas {
    /** A notebook sends one formula again and again, and reading it is a seventh of a small request. */
    private static final int KEPT_TEXTS = 32;

    /** So many problems show what a key holds. A later one that differs gets an error. */
    private static final int PROBLEMS_ASKED = 256;

    private final Settings.Scripts settings;
    private final CpuScheduler scheduler;
    private final MemoryBudget memory;
    private final ConcurrentLruCache<FunctionText, UserFunction> functions =
            new ConcurrentLruCache<>(KEPT_TEXTS, UserFunction::of);
    private final ConcurrentLruCache<String, Set<String>> names =
            new ConcurrentLruCache<>(KEPT_TEXTS, FunctionText::namesIn);

    Formulas(Settings all, MemoryBudget memory) {
        this.memory = memory;
        settings = all.script();
        scheduler = new CpuScheduler(Runtime.getRuntime().availableProcessors(), settings.queue());
    }

    /**
     * Reads the text as a formula if it is one, and otherwise as a script.
     *
     * @throws FaultException if the text cannot be read
     */
    public UserFunction read(
            String text, @Nullable String variable, @Nullable Language language, boolean root, ParamsTable params) {

        Map<String, FunctionText.Shape> shapes = params.keys()
                .filter(key -> names.get(text).contains(key))
                .collect(Collectors.toMap(key -> key, key -> shapeOf(key, params)));
        UserFunction function = functions.get(new FunctionText(text, variable, language, root, shapes));
        return settings.formulas() ? function : new UserFunction(function.reading(), null, "");
    }

    /** One text has one reading for all problems. So a key is a list if most problems have a list under it. */
    private static FunctionText.Shape shapeOf(String key, ParamsTable params) {
        Columns columns = params.columns();
        if (columns != null && columns.numbers(key) != null) {
            return FunctionText.Shape.NUMBER;
        }
        int problems = columns != null && !columns.cells().containsKey(key)
                ? Math.min(1, params.overrides().size())
                : params.overrides().size();
        Map<FunctionText.Shape, Integer> counts = new EnumMap<>(FunctionText.Shape.class);
        int asked = 0;
        // Only the first element of a list of one is read, so no longer list may be overlooked.
        for (;
                asked < problems
                        && (asked < PROBLEMS_ASKED || counts.keySet().equals(Set.of(FunctionText.Shape.LIST_OF_ONE)));
                asked++) {
            counts.merge(shapeOf(params.find(asked, key)), 1, Integer::sum);
        }
        int lists = counts.getOrDefault(FunctionText.Shape.LIST, 0)
                + counts.getOrDefault(FunctionText.Shape.LIST_OF_ONE, 0);
        if (counts.size() == 1 || (lists == 0 && !counts.isEmpty())) {
            return counts.keySet().iterator().next();
        }
        return 2 * lists > asked && counts.containsKey(FunctionText.Shape.LIST)
                ? FunctionText.Shape.LIST
                : FunctionText.Shape.OTHER;
    }

    private static FunctionText.Shape shapeOf(@Nullable Param param) {
        if (param instanceof Param.Series list) {
            return list.values().length == 1 ? FunctionText.Shape.LIST_OF_ONE : FunctionText.Shape.LIST;
        }
        boolean flat = param != null
                && param.json().startsWith("[")
                && param.json().indexOf('[', 1) < 0
                && param.json().indexOf('{') < 0;
        return param instanceof Param.Scalar
                ? FunctionText.Shape.NUMBER
                : flat ? FunctionText.Shape.LIST : FunctionText.Shape.OTHER;
    }

    /** {@code asScript} opens the same function in a worker, with the time that it has left. */
    public Objective open(
            @Nullable Formula formula,
            ParamsTable params,
            Function<Duration, Objective> asScript,
            Supplier<Problem> timeout) {
        if (formula == null) {
            return asScript.apply(settings.timeout());
        }
        long deadline = System.nanoTime() + settings.timeout().toNanos();
        WorkMeter meter = new WorkMeter(scheduler, deadline, timeout);
        RequestProofBudget proofs =
                new RequestProofBudget(params.overrides().size(), new WorkMeter(scheduler, deadline, timeout), meter);
        return new FormulaObjective(formula, params, meter, memory.open(), proofs, new ScriptFallback(asScript));
    }
}
