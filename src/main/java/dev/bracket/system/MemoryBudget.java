package dev.bracket.system;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** Shares part of the heap among the requests in progress, so that several large ones cannot exhaust it together. */
@Component
public final class MemoryBudget {

    /** What each request may use unasked, so that small ones are served however many large ones are running. */
    private static final long FREE_BYTES = 128 * 1024;

    private final long capacity;
    private final AtomicLong reserved = new AtomicLong();

    @Autowired
    MemoryBudget() {
        this(Runtime.getRuntime().maxMemory() / 10 * 6);
    }

    MemoryBudget(long capacity) {
        this.capacity = capacity;
    }

    public long capacity() {
        return capacity;
    }

    public Account open() {
        return new Account();
    }

    /** One request's estimated use, returned to the budget on closing. */
    public final class Account implements AutoCloseable {
        private long used;
        private long held;

        public synchronized void charge(long bytes) {
            used += bytes;
            long needed = used - FREE_BYTES - held;
            if (needed <= 0) {
                return;
            }
            if (held + needed > capacity) {
                throw new ApiException(
                        ErrorCode.TOO_LARGE,
                        "This request needs more memory than the service has. Split it, or give the service more.");
            }
            held += needed;
            if (reserved.addAndGet(needed) > capacity) {
                close();
                throw new ApiException(
                        ErrorCode.BUSY, "Other large requests are using the service's memory. Retry shortly.");
            }
        }

        @Override
        public synchronized void close() {
            reserved.addAndGet(-held);
            held = 0;
        }
    }
}
