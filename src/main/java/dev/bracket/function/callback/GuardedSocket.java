package dev.bracket.function.callback;

import dev.bracket.api.SelfCall;
import dev.bracket.system.ServerAddress;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;

/** Judges the very address being connected to, so a name cannot resolve to one thing when checked and another when used. */
final class GuardedSocket extends EarlyReplySocket {
    private final AddressPolicy policy;
    private final ServerAddress listener;

    /** Raised before any packet is sent. */
    static final class Refused extends IOException {
        private static final long serialVersionUID = 1L;

        Refused(String detail) {
            super(detail);
        }
    }

    GuardedSocket(AddressPolicy policy, ServerAddress listener) {

        this.policy = policy;
        this.listener = listener;
    }

    @Override
    public void connect(SocketAddress endpoint, int timeout) throws IOException {
        InetSocketAddress target = (InetSocketAddress) endpoint;
        if (!policy.permits(target.getHostString(), target.getAddress())) {
            throw new Refused(policy.refusal(target.getHostString(), target.getAddress()));
        }
        if (listener.isListeningAt(target)) {
            throw new Refused(SelfCall.DETAIL);
        }
        super.connect(target, timeout);
    }
}
