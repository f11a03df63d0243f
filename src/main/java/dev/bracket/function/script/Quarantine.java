package dev.bracket.function.script;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Remembers functions that have cost a worker its life, to keep them from the last free one. With a short time limit,
 * repeating such a function would otherwise kill workers faster than they start.
 */
final class Quarantine {
    private static final int REMEMBERED = 1024;

    private final long termNanos;

    /** When each hash was last seen to kill, oldest first. A collision only makes an innocent function wait. */
    private final Map<Integer, Long> killers = new LinkedHashMap<>();

    Quarantine(Duration term) {
        termNanos = term.toNanos();
    }

    synchronized void remember(String function, long now) {
        killers.remove(function.hashCode());
        killers.put(function.hashCode(), now);
        if (killers.size() > REMEMBERED) {
            killers.remove(killers.keySet().iterator().next());
        }
    }

    synchronized boolean holds(String function, long now) {
        Long killed = killers.get(function.hashCode());
        return killed != null && now - killed < termNanos;
    }
}
