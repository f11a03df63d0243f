package dev.bracket.system;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Where this service listens. */
@Component
public final class ServerAddress {
    private final @Nullable InetAddress address;
    private final Environment environment;

    ServerAddress(ServerProperties server, Environment environment) {
        this.address = server.getAddress();
        this.environment = environment;
    }

    public boolean isLoopbackOnly() {
        return address != null && address.isLoopbackAddress();
    }

    /** An address at which this process can reach its own server. */
    public InetSocketAddress ownAddress() {
        return new InetSocketAddress(onEveryAddress() ? InetAddress.getLoopbackAddress() : address, port());
    }

    public boolean isListeningAt(InetSocketAddress target) throws IOException {
        InetAddress host = target.getAddress();
        if (target.getPort() != port()) {
            return false;
        }
        boolean local = host.isLoopbackAddress() || NetworkInterface.getByInetAddress(host) != null;
        return host.isAnyLocalAddress() || (onEveryAddress() ? local : host.equals(address));
    }

    private boolean onEveryAddress() {
        return address == null || address.isAnyLocalAddress();
    }

    private int port() {
        return environment.getProperty("local.server.port", Integer.class, 0);
    }
}
