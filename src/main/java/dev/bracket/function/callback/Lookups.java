package dev.bracket.function.callback;

import dev.bracket.system.Deadlines;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.hc.client5.http.DnsResolver;

/** Resolves names on other threads, since the system's resolver cannot be interrupted when a call's time is up. */
final class Lookups implements DnsResolver, AutoCloseable {
    /** HttpClient resolves on the calling thread, and passes it nothing of the call. */
    private static final ThreadLocal<Long> DEADLINE = ThreadLocal.withInitial(System::nanoTime);

    private final Resolver resolver;
    private final ExecutorService threads;

    interface Resolver {
        InetAddress[] resolve(String host) throws UnknownHostException;
    }

    Lookups(Resolver resolver, int mostAtOnce) {
        this.resolver = resolver;
        threads = new ThreadPoolExecutor(
                0, mostAtOnce, 10, TimeUnit.SECONDS, new SynchronousQueue<>(), task -> Deadlines.daemon("dns", task));
    }

    /** Applies to the look-ups of this thread's next call. */
    static void finishBy(long deadline) {
        DEADLINE.set(deadline);
    }

    @Override
    public InetAddress[] resolve(String host) throws UnknownHostException {
        try {
            return threads.submit(() -> resolver.resolve(host))
                    .get(DEADLINE.get() - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new UnknownHostException(host);
        } catch (ExecutionException | TimeoutException | RejectedExecutionException unresolved) {
            throw new UnknownHostException(host);
        }
    }

    @Override
    public String resolveCanonicalHostname(String host) {
        return host;
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
