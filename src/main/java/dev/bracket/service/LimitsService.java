package dev.bracket.service;

import dev.bracket.api.LimitsAnswer;
import dev.bracket.function.script.Scripts;
import dev.bracket.system.MemoryBudget;
import dev.bracket.system.Settings;
import dev.bracket.system.Units;
import org.springframework.stereotype.Service;

/** Reports the limits in force. */
@Service
public final class LimitsService {
    private final Settings settings;
    private final Scripts scripts;
    private final MemoryBudget memory;

    LimitsService(Settings settings, Scripts scripts, MemoryBudget memory) {
        this.settings = settings;
        this.scripts = scripts;
        this.memory = memory;
    }

    /** Blocks until scripts can run. */
    public void startWorkers() {
        scripts.start();
    }

    public LimitsAnswer limits() {
        Settings.Requests requests = settings.limits();
        return new LimitsAnswer(
                scripts.areCompiled(),
                requests.body().toBytes(),
                Units.seconds(requests.bodyTimeout()),
                requests.function().toBytes(),
                requests.nesting(),
                requests.maxfun(),
                requests.scan(),
                requests.history(),
                requests.batchSize(),
                requests.evaluations(),
                requests.tracedPoints(),
                requests.concurrency(),
                memory.capacity(),
                Units.seconds(settings.script().timeout()),
                scripts.size().scriptMemory().toBytes(),
                scripts.size().ready(),
                scripts.size().most(),
                settings.script().queue(),
                Units.seconds(settings.script().queueTimeout()),
                Units.seconds(settings.callback().deadline()),
                settings.callback().requestSize().toBytes(),
                settings.callback().replySize().toBytes(),
                settings.callback().concurrency());
    }
}
