package dev.bracket.function.script;

import static java.util.Objects.requireNonNullElse;

import com.sun.management.OperatingSystemMXBean;
import dev.bracket.system.Settings;
import java.lang.management.ManagementFactory;
import org.springframework.util.unit.DataSize;

/**
 * How many workers there are and how much memory a script gets.
 *
 * @param resting how many are kept when no script has come for a while
 * @param ready how many are kept free of slow scripts at most, once scripts have had to wait or been slow
 */
public record PoolSize(int resting, int ready, int most, DataSize scriptMemory) {
    private static final long MIB = 1 << 20;

    /** Heap for the engine and its compiler, on top of the script's own. */
    private static final long ENGINE_HEAP = 32 * MIB;

    private static final long WORKER_OUTSIDE_HEAP = 150 * MIB;
    private static final long SERVICE_OUTSIDE_HEAP = 200 * MIB;
    private static final long LEAST_SCRIPT_MEMORY = 64 * MIB;
    private static final long USUAL_SCRIPT_MEMORY = 256 * MIB;

    /** Two runaway scripts then still leave a worker for everyone else. */
    private static final int LEAST_READY = 3;

    private static final int MOST_READY = 9;
    private static final int SPARES = 3;

    /** The JVM reports a container's limits here when there are any. */
    static PoolSize forThisMachine(Settings.Scripts settings, boolean exposed) {
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        Runtime runtime = Runtime.getRuntime();
        return of(settings, exposed, runtime.availableProcessors(), memory - runtime.maxMemory());
    }

    /** A service that is {@code exposed} beyond loopback has callers who are strangers to each other, and so rests with spares. */
    static PoolSize of(Settings.Scripts settings, boolean exposed, int processors, long bytesBesideServiceHeap) {
        long room = bytesBesideServiceHeap - SERVICE_OUTSIDE_HEAP;
        long overhead = ENGINE_HEAP + WORKER_OUTSIDE_HEAP;
        long share = room / requireNonNullElse(settings.workers(), LEAST_READY) - overhead;
        long memory = settings.memory() != null
                ? settings.memory().toBytes()
                : clamp(share / MIB * MIB, LEAST_SCRIPT_MEMORY, USUAL_SCRIPT_MEMORY);
        long fitting = Math.max(1, room / (memory + overhead));
        long cap = settings.maxWorkers() != null ? settings.maxWorkers() : fitting;
        long ready = settings.workers() != null
                ? settings.workers()
                : Math.min(clamp(processors + 1L, LEAST_READY, MOST_READY), cap);
        long most = settings.maxWorkers() != null ? cap : Math.min(ready + SPARES, cap);
        return new PoolSize(
                requireNonNullElse(settings.workers(), exposed ? (int) Math.min(ready, LEAST_READY) : 1),
                (int) ready,
                (int) Math.max(ready, most),
                DataSize.ofBytes(memory));
    }

    long workerHeapMebibytes() {
        return (scriptMemory.toBytes() + ENGINE_HEAP) / MIB;
    }

    private static long clamp(long value, long least, long most) {
        return Math.max(least, Math.min(value, most));
    }
}
