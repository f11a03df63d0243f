package dev.bracket.function.callback;

import dev.bracket.api.SelfCall;
import dev.bracket.system.Deadlines;
import java.io.IOException;
import java.net.SocketException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.EndpointDetails;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.NoHttpResponseException;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.jspecify.annotations.Nullable;

/** Makes one POST under a deadline that covers connecting, sending and reading, however slowly the bytes come. */
final class Transport implements AutoCloseable {

    /** A connection that was closed while idle fails within a round trip; a later failure is the function's own. */
    private static final long STALE_WITHIN_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final long HELD_UP_AFTER_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final ContentType JSON = ContentType.create("application/json");

    private final HttpClients.Pooled keptAlive;
    private final CloseableHttpClient fresh;
    private final Deadlines deadlines;

    private record Call(HttpPost request, long began) {}

    private final Map<Thread, Call> inFlight = new ConcurrentHashMap<>();
    private volatile boolean stopped;

    /** The deadline passed before there was a connection. */
    static final class NotConnected extends TimeoutException {
        private static final long serialVersionUID = 1L;

        final boolean inHandshake;

        NotConnected(boolean inHandshake) {
            this.inHandshake = inHandshake;
        }
    }

    /** The service is shutting down, and waits no longer. */
    static final class Stopped extends IOException {
        private static final long serialVersionUID = 1L;
    }

    /** {@code body} is null if it was over the size limit. */
    @SuppressWarnings("ArrayRecordComponent") // Read once and never compared.
    record Reply(int status, byte @Nullable [] body, boolean fromBracket) {}

    Transport(HttpClients clients, Deadlines deadlines) {
        this.keptAlive = clients.keepingAlive(this::holdsUpNobody);
        this.fresh = clients.alwaysConnecting();
        this.deadlines = deadlines;
    }

    Reply post(Endpoint endpoint, byte[] body, int mostReplyBytes, long deadline) throws IOException, TimeoutException {
        HttpClientContext context = HttpClientContext.create();
        long started = System.nanoTime();
        try {
            return send(keptAlive.client(), request(endpoint, body), context, mostReplyBytes, deadline);
        } catch (NoHttpResponseException | SocketException | SSLException noReply) {
            EndpointDetails connection = context.getEndpointDetails();
            boolean reused = connection != null && connection.getResponseCount() > 0;
            if (!reused || context.getResponse() != null || System.nanoTime() - started > STALE_WITHIN_NANOS) {
                throw noReply;
            }
            return send(fresh, request(endpoint, body), HttpClientContext.create(), mostReplyBytes, deadline);
        }
    }

    private Reply send(
            CloseableHttpClient client, HttpPost request, HttpClientContext context, int mostReplyBytes, long deadline)
            throws IOException, TimeoutException {
        Deadlines.Alarm alarm = deadlines.at(deadline, request::cancel);
        Lookups.finishBy(deadline);
        inFlight.put(Thread.currentThread(), new Call(request, System.nanoTime()));
        try {
            if (stopped) {
                throw new Stopped();
            }
            return read(client.executeOpen(null, request, context), request, mostReplyBytes);
        } catch (IOException | RuntimeException failure) {
            request.cancel();
            if (stopped) {
                throw new Stopped();
            }
            if (System.nanoTime() - deadline >= 0) {
                throw context.getEndpointDetails() == null
                        ? new NotConnected(context.getAttribute(HttpClients.HANDSHAKE_BEGUN) != null)
                        : new TimeoutException();
            }
            throw failure instanceof IOException io ? io : new IOException(failure);
        } finally {
            inFlight.remove(Thread.currentThread());
            alarm.cancel();
        }
    }

    /** Ends the calls in flight, and every later one. */
    void stop() {
        stopped = true;
        inFlight.values().forEach(call -> call.request().cancel());
    }

    /** Another call to the same server that has long had no answer may be waiting for this connection to close. */
    private boolean holdsUpNobody(HttpRequest answered) {
        long now = System.nanoTime();
        Call own = inFlight.get(Thread.currentThread());
        return inFlight.values().stream()
                .noneMatch(call -> !call.equals(own)
                        && now - call.began() > HELD_UP_AFTER_NANOS
                        && Objects.equals(call.request().getAuthority(), answered.getAuthority()));
    }

    /** Closing a response reads it to its end, which an endless one does not have; that one is cancelled instead. */
    private Reply read(ClassicHttpResponse response, HttpPost request, int mostReplyBytes) throws IOException {
        boolean fromBracket = response.containsHeader(SelfCall.HEADER);
        HttpEntity entity = response.getEntity();
        // Asking for no more than there is saves a large buffer on every call.
        long declared = entity == null || entity.getContentLength() < 0 ? Long.MAX_VALUE : entity.getContentLength();
        byte[] body = entity == null
                ? new byte[0]
                : entity.getContent().readNBytes((int) Math.min(declared, mostReplyBytes) + 1);
        if (body.length > mostReplyBytes) {
            request.cancel();
            return new Reply(response.getCode(), null, fromBracket);
        }
        response.close();
        return new Reply(response.getCode(), body, fromBracket);
    }

    private static HttpPost request(Endpoint endpoint, byte[] body) {
        HttpPost request = new HttpPost(endpoint.uri());
        request.setEntity(new ByteArrayEntity(body, JSON));
        request.setHeader("Accept", "application/json, */*;q=0.5");
        request.setHeader(SelfCall.HEADER, "1");
        if (endpoint.callback().token() != null) {
            request.setHeader("Authorization", "Bearer " + endpoint.callback().token());
        }
        return request;
    }

    @Override
    public void close() throws IOException {
        keptAlive.close();
        fresh.close();
    }
}
