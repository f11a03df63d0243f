package dev.bracket.function.script;

import dev.bracket.api.Problem;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.text.javascript.Fault;
import dev.bracket.system.Deadlines;
import dev.bracket.system.ServerAddress;
import dev.bracket.system.Settings;
import dev.bracket.system.TempFolder;
import dev.bracket.system.Units;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** Runs JavaScript functions, and reports on the workers that do so. */
@Component
public final class Scripts implements HealthIndicator, MeterBinder, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Scripts.class);
    private static final long TEND_MILLIS = 100;

    private final Deadlines deadlines;
    private final TempFolder tempFolder;
    private final PoolSize size;
    private final ScriptFaults faults;
    private final WorkerPool pool;
    private final Quarantine quarantine = new Quarantine(Duration.ofMinutes(10));

    Scripts(Settings settings, TempFolder tempFolder, Deadlines deadlines, ServerAddress listener) throws IOException {
        this.deadlines = deadlines;
        this.tempFolder = tempFolder;
        size = PoolSize.forThisMachine(settings.script(), !listener.isLoopbackOnly());
        faults = new ScriptFaults(settings.script().timeout(), size.scriptMemory(), fault -> fault);
        pool = new WorkerPool(new WorkerLauncher(new WorkerFiles(tempFolder), size)::launch, size, settings.script());
    }

    /** {@code explain} takes each fault to the text that the caller sent. */
    public Objective open(String function, UnaryOperator<Fault> explain, ParamsTable params, Duration timeLimit) {
        return new ScriptObjective(
                pool, quarantine, deadlines, faults.explaining(explain), function, params, timeLimit);
    }

    public Problem describe(Fault fault) {
        return faults.describe(fault);
    }

    public Problem timeout() {
        return faults.timeout();
    }

    /** Starts the first workers, blocks until they are warm, and logs how they run scripts. */
    public void start() {
        deadlines.repeat(TEND_MILLIS, pool::tend);
        String mode = pool.awaitStart()
                ? "compiled by the Graal JIT"
                : "interpreted (" + JitSupport.ofThisMachine(tempFolder).whyInterpreted() + ")";
        LOG.info(
                "Scripts are {} on JDK {}: {} to {} workers, with {} each",
                mode,
                Runtime.version(),
                size.resting(),
                size.most(),
                Units.text(size.scriptMemory()));
    }

    public boolean areCompiled() {
        return pool.compiles();
    }

    List<ProcessHandle> processes() {
        return pool.processes();
    }

    public PoolSize size() {
        return size;
    }

    @Override
    public Health health() {
        return (pool.running() > 0 ? Health.up() : Health.outOfService()).build();
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("bracket.workers", pool, WorkerPool::running)
                .description("Script workers that are running")
                .register(registry);
        Gauge.builder("bracket.workers.busy", pool, WorkerPool::busy)
                .description("Script workers serving a request")
                .register(registry);
        Gauge.builder("bracket.queue.depth", pool, WorkerPool::waiting)
                .description("Requests waiting for a script worker")
                .register(registry);
        FunctionCounter.builder("bracket.worker.restarts", pool, WorkerPool::lost)
                .description("Script workers that were killed or died")
                .register(registry);
    }

    @Override
    public void close() {
        pool.close();
    }
}
