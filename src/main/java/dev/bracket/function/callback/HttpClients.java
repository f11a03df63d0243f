package dev.bracket.function.callback;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Predicate;
import javax.net.ssl.SSLContext;
import org.apache.hc.client5.http.DnsResolver;
import org.apache.hc.client5.http.SchemePortResolver;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.DefaultClientConnectionReuseStrategy;
import org.apache.hc.client5.http.impl.DefaultSchemePortResolver;
import org.apache.hc.client5.http.impl.IdleConnectionEvictor;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.DefaultHttpClientConnectionOperator;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManager;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.io.DetachedSocketFactory;
import org.apache.hc.client5.http.io.HttpClientConnectionOperator;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.SocketConfig;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** Apache HttpClient with everything automatic turned off. Deadlines are set per call, by {@link Transport}. */
record HttpClients(
        DetachedSocketFactory sockets,
        DnsResolver lookups,
        @Nullable SSLContext trust,
        int connections) {
    static final int LONGEST_HEADER_LINE = 8192;
    static final int MOST_HEADERS = 100;

    /** An attribute of a call's context, which shows that the server accepted the connection. */
    static final String HANDSHAKE_BEGUN = "bracket.handshake";

    /** A server with one thread serves nobody else while a connection to it is open, so none is left idle for long. */
    private static final TimeValue LONGEST_IDLE = TimeValue.ofMilliseconds(200);

    /** The builder's own evictor would look only once a second. */
    private static final TimeValue BETWEEN_EVICTIONS = TimeValue.ofMilliseconds(50);

    record Pooled(CloseableHttpClient client, IdleConnectionEvictor evictor) implements Closeable {
        @Override
        public void close() throws IOException {
            evictor.shutdown();
            client.close();
        }
    }

    /** A connection is kept after a call only if {@code mayKeep} says so then. */
    Pooled keepingAlive(Predicate<HttpRequest> mayKeep) {
        PoolingHttpClientConnectionManager pool = pool();
        IdleConnectionEvictor evictor = new IdleConnectionEvictor(pool, BETWEEN_EVICTIONS, LONGEST_IDLE);
        evictor.start();
        CloseableHttpClient client = builder(pool)
                .setConnectionReuseStrategy((request, response, context) ->
                        DefaultClientConnectionReuseStrategy.INSTANCE.keepAlive(request, response, context)
                                && mayKeep.test(request))
                .build();
        return new Pooled(client, evictor);
    }

    CloseableHttpClient alwaysConnecting() {
        return builder(pool())
                .setConnectionReuseStrategy((request, response, context) -> false)
                .build();
    }

    private static HttpClientBuilder builder(PoolingHttpClientConnectionManager pool) {
        return HttpClientBuilder.create()
                .setConnectionManager(pool)
                .setRoutePlanner(new DefaultRoutePlanner(DefaultSchemePortResolver.INSTANCE))
                .setDefaultRequestConfig(RequestConfig.custom()
                        .setProtocolUpgradeEnabled(false)
                        .setAuthenticationEnabled(false)
                        .build())
                .setUserAgent("Bracket")
                .disableRedirectHandling()
                .disableAutomaticRetries()
                .disableContentCompression()
                .disableCookieManagement()
                .disableAuthCaching()
                .disableConnectionState();
    }

    private static TlsSocketStrategy noting(TlsSocketStrategy tls) {
        return (socket, target, port, attachment, context) -> {
            context.setAttribute(HANDSHAKE_BEGUN, true);
            return tls.upgrade(socket, target, port, attachment, context);
        };
    }

    private PoolingHttpClientConnectionManager pool() {
        Http1Config boundedHeaders = Http1Config.custom()
                .setMaxLineLength(LONGEST_HEADER_LINE)
                .setMaxHeaderCount(MOST_HEADERS)
                .build();
        return new PoolingHttpClientConnectionManagerBuilder() {
            @Override
            protected HttpClientConnectionOperator createConnectionOperator(
                    SchemePortResolver ports, DnsResolver names, TlsSocketStrategy tls) {
                return new DefaultHttpClientConnectionOperator(
                        sockets, ports, lookups, scheme -> scheme.equalsIgnoreCase("https") ? noting(tls) : null);
            }
        }.setConnectionFactory(ManagedHttpClientConnectionFactory.builder()
                        .http1Config(boundedHeaders)
                        .build())
                .setTlsSocketStrategy(trust == null ? null : new DefaultClientTlsStrategy(trust))
                .setDefaultSocketConfig(SocketConfig.custom()
                        .setSoTimeout(Timeout.DISABLED)
                        .setTcpNoDelay(true)
                        .build())
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setValidateAfterInactivity(TimeValue.ofSeconds(1))
                        .build())
                .setMaxConnTotal(connections)
                .setMaxConnPerRoute(connections)
                .build();
    }
}
