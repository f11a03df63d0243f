package dev.bracket.function.callback;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketException;

/**
 * A server may answer and hang up while the body is still being sent, as with a 413. HttpClient gives up at the failed
 * write, so that failure is held back here. The read that follows finds either the answer or the broken connection.
 */
class EarlyReplySocket extends Socket {
    private boolean hungUp;

    EarlyReplySocket() {
        super(Proxy.NO_PROXY);
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        return new FilterOutputStream(super.getOutputStream()) {
            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
                try {
                    if (!hungUp) {
                        out.write(bytes, from, count);
                    }
                } catch (SocketException broken) {
                    hungUp = true;
                }
            }
        };
    }
}
