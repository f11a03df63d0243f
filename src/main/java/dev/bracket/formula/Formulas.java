package dev.bracket.formula;

import dev.bracket.api.Problem;
import dev.bracket.objective.Objective;
import dev.bracket.objective.ParamsTable;
import dev.bracket.system.Settings;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.util.ConcurrentLruCache;

/** Opens functions that are plain formulas, which need no worker. */
@Component
public final class Formulas {
    /** A notebook sends one formula again and again, and reading it is a seventh of a small request. */
    private static final int KEPT_TEXTS = 32;

    private final Settings.Scripts settings;
    private final Turns turns;
    private final ConcurrentLruCache<String, Optional<Formula>> parsed =
            new ConcurrentLruCache<>(KEPT_TEXTS, Formula::parse);

    private final Bounding bounding;

    Formulas(Settings all, Bounding bounding) {
        this.bounding = bounding;
        settings = all.script();
        turns = new Turns(Runtime.getRuntime().availableProcessors(), settings.queue());
    }

    /** {@code asScript} opens the same function in a worker, with the time that it has left. */
    public Objective open(
            String function, ParamsTable params, Function<Duration, Objective> asScript, Supplier<Problem> timeout) {
        Optional<Formula> formula = settings.formulas() ? parsed.get(function) : Optional.empty();
        if (formula.isEmpty()) {
            return asScript.apply(settings.timeout());
        }
        long deadline = System.nanoTime() + settings.timeout().toNanos();
        Pace pace = new Pace(turns, deadline, timeout);
        Proofs proofs = new Proofs(bounding, params.overrides().size(), new Pace(turns, deadline, timeout), pace);
        return new FormulaObjective(formula.get(), params, pace, proofs, new Fallback(asScript));
    }
}
