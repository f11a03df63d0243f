package dev.bracket.system;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Runs an action when a deadline passes. One sweep serves all alarms, so setting one wakes no thread. */
@Component
public final class Deadlines implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Deadlines.class);
    private static final long SWEEP_MILLIS = 25;

    private final Set<Alarm> pending = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> daemon("deadlines", task));

    public Deadlines() {
        repeat(SWEEP_MILLIS, this::sweep);
    }

    public static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, "bracket-" + name);
        thread.setDaemon(true);
        return thread;
    }

    /** The deadline is on the {@link System#nanoTime()} clock. The action must not block. */
    public Alarm at(long deadline, Runnable action) {
        Alarm alarm = new Alarm(deadline, action);
        pending.add(alarm);
        return alarm;
    }

    /** Runs a short chore until the service stops. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task catches everything, so its future never completes.
    public void repeat(long periodMillis, Runnable chore) {
        timer.scheduleWithFixedDelay(() -> runLogged(chore), periodMillis, periodMillis, TimeUnit.MILLISECONDS);
    }

    private void sweep() {
        long now = System.nanoTime();
        for (Alarm alarm : pending) {
            if (now - alarm.deadline >= 0 && alarm.cancel()) {
                alarm.action.run();
            }
        }
    }

    private static void runLogged(Runnable chore) {
        try {
            chore.run();
        } catch (RuntimeException | OutOfMemoryError error) {
            LOG.error("A background chore failed and will run again", error);
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    /** A deadline that has been set. */
    public final class Alarm {
        private final long deadline;
        private final Runnable action;

        private Alarm(long deadline, Runnable action) {
            this.deadline = deadline;
            this.action = action;
        }

        /** True if this call stopped the action from running. */
        public boolean cancel() {
            return pending.remove(this);
        }
    }
}
