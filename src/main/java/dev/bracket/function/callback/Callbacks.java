package dev.bracket.function.callback;

import dev.bracket.api.ApiException;
import dev.bracket.api.Callback;
import dev.bracket.api.ErrorCode;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.system.Deadlines;
import dev.bracket.system.ServerAddress;
import dev.bracket.system.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import javax.net.ssl.SSLContext;
import org.springframework.boot.autoconfigure.context.LifecycleProperties;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.stereotype.Component;

/** Opens callback functions, up to a number at once, so that slow ones cannot take every request thread. */
@Component
public final class Callbacks implements AutoCloseable, ApplicationListener<ContextClosedEvent> {
    /** The end of the shutdown's grace that is kept for answering, or a quarter of it if that is less. */
    private static final Duration TIME_TO_ANSWER = Duration.ofSeconds(5);

    private final Settings.Callbacks settings;
    private final Lookups lookups;
    private final Transport transport;
    private final Semaphore slots;
    private final Deadlines deadlines;
    private final Duration grace;

    Callbacks(
            Settings all,
            ServerAddress listener,
            Deadlines deadlines,
            SslBundles bundles,
            LifecycleProperties lifecycle) {
        this.deadlines = deadlines;
        grace = lifecycle.getTimeoutPerShutdownPhase();
        settings = all.callback();
        AddressPolicy policy = new AddressPolicy(settings.allow(), listener.isLoopbackOnly());
        SSLContext trust = settings.sslBundle() == null
                ? null
                : bundles.getBundle(settings.sslBundle()).createSslContext();
        lookups = new Lookups(InetAddress::getAllByName, settings.concurrency());
        transport = new Transport(
                new HttpClients(proxy -> new GuardedSocket(policy, listener), lookups, trust, settings.concurrency()),
                deadlines);
        slots = new Semaphore(settings.concurrency());
    }

    public Objective open(Callback callback, ParamsTable params) {
        Endpoint endpoint = Endpoint.of(callback);
        if (!slots.tryAcquire()) {
            throw new ApiException(
                    ErrorCode.BUSY,
                    settings.concurrency() + " requests are already waiting on callbacks. Retry shortly.");
        }
        return new CallbackObjective(endpoint, params, transport, settings, slots::release);
    }

    /** A search that would outlast the grace is ended while its trace can still be delivered. */
    @Override
    public void onApplicationEvent(ContextClosedEvent closing) {
        long kept = Math.min(TIME_TO_ANSWER.toNanos(), grace.toNanos() / 4);
        deadlines.at(System.nanoTime() + grace.toNanos() - kept, transport::stop);
    }

    @Override
    public void close() throws IOException {
        transport.close();
        lookups.close();
    }
}
