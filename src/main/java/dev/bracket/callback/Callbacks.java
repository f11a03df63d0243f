package dev.bracket.callback;

import dev.bracket.api.Callback;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Failure;
import dev.bracket.objective.Objective;
import dev.bracket.objective.ParamsTable;
import dev.bracket.system.Deadlines;
import dev.bracket.system.Listener;
import dev.bracket.system.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.util.concurrent.Semaphore;
import javax.net.ssl.SSLContext;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.stereotype.Component;

/** Opens callback functions, up to a number at once, so that slow ones cannot take every request thread. */
@Component
public final class Callbacks implements AutoCloseable {

    private final Settings.Callbacks settings;
    private final Lookups lookups;
    private final Transport transport;
    private final Semaphore slots;

    Callbacks(Settings all, Listener listener, Deadlines deadlines, SslBundles bundles) {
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
            throw new Failure(
                    ErrorCode.BUSY,
                    settings.concurrency() + " requests are already waiting on callbacks. Retry shortly.");
        }
        return new CallbackObjective(endpoint, params, transport, settings, slots::release);
    }

    @Override
    public void close() throws IOException {
        transport.close();
        lookups.close();
    }
}
