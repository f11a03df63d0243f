package dev.bracket.function.formula.eval;

import dev.bracket.api.ApiException;
import dev.bracket.function.Objective;
import dev.bracket.function.Query;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The worker that takes over whatever a formula cannot compute. A request has one, which its lanes use in turn. */
final class ScriptFallback implements AutoCloseable {
    private final Function<Duration, Objective> open;
    private volatile @Nullable Objective script;
    private @Nullable ApiException failure;

    ScriptFallback(Function<Duration, Objective> open) {
        this.open = open;
    }

    synchronized void evaluate(List<Query> round, Duration timeLeft) {
        if (failure != null) {
            throw failure;
        }
        Objective opened = script == null ? open.apply(timeLeft) : script;
        script = opened;
        try {
            opened.evaluate(round);
        } catch (ApiException whole) {
            failure = whole;
            throw whole;
        }
    }

    int widestRound() {
        Objective opened = script;
        return opened == null ? 1 : opened.widestRound();
    }

    void extendDeadline(long nanos) {
        Objective opened = script;
        if (opened != null) {
            synchronized (this) {
                opened.extendDeadline(nanos);
            }
        }
    }

    @Override
    public synchronized void close() {
        if (script != null) {
            script.close();
        }
    }
}
