package dev.bracket.function.callback;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bracket.api.ErrorCode;
import dev.bracket.api.Problem;
import dev.bracket.api.Protocol;
import dev.bracket.core.Numbers;
import dev.bracket.system.Settings;
import dev.bracket.system.Units;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Optional;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.core5.http.MessageConstraintException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.unit.DataSize;

/** Words what went wrong with a callback. It never quotes the reply, which may come from a server the caller cannot see. */
record CallbackErrors(Endpoint endpoint, Settings.Callbacks settings) {

    private static final String NO_CONNECTION_ADVICE =
            "Check callback.url, that the server is up, and that no firewall drops the service's packets.";

    /** Whether every other call would fail in the same way. */
    static boolean isUnreachable(IOException failure) {
        return failure instanceof GuardedSocket.Refused
                || failure instanceof Transport.Stopped
                || failure instanceof ConnectTimeoutException
                || failure instanceof UnknownHostException
                || failure instanceof ConnectException
                || failure instanceof NoRouteToHostException
                || failure instanceof SSLException;
    }

    Problem ofConnection(IOException failure) {
        if (failure instanceof GuardedSocket.Refused) {
            return Problem.of(ErrorCode.CALLBACK_REFUSED, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof Transport.Stopped) {
            return Problem.of(
                    ErrorCode.BUSY, "The service is shutting down. Send the request again, with trace as history.");
        }
        if (failure instanceof ConnectTimeoutException) {
            return failed("did not accept the connection in time. " + NO_CONNECTION_ADVICE);
        }
        if (failure instanceof MessageConstraintException) {
            return failed("sent a header line over " + Units.text(DataSize.ofBytes(HttpClients.LONGEST_HEADER_LINE))
                    + ", or " + HttpClients.MOST_HEADERS
                    + " headers or more. Send fewer or shorter ones, such as cookies.");
        }
        if (failure instanceof ClientProtocolException) {
            return failed(
                    "sent a reply that is not valid HTTP. Check the port in callback.url, and the headers it writes.");
        }
        if (failure instanceof UnknownHostException) {
            return failed("has a host name that does not resolve. "
                    + ("host.docker.internal".equalsIgnoreCase(endpoint.uri().getHost())
                            ? "On Linux, start the container with --add-host host.docker.internal:host-gateway."
                            : "Check callback.url."));
        }
        if (failure instanceof SSLException) {
            return failed(tlsFault(failure));
        }
        return isUnreachable(failure)
                ? failed("refused the connection. Start it where the service can reach it, or use /next.")
                : failed(
                        "closed the connection without a whole HTTP reply. Check its log, then send trace as history.");
    }

    /** {@code notJson} is a key of the call's params that may be why it was refused. */
    Problem ofReply(Transport.Reply reply, int count, Optional<String> notJson) {
        String answered = "answered HTTP " + reply.status();
        if (notJson.isPresent()) {
            return failed(answered + ", perhaps because params." + notJson.get() + " holds NaN or an infinity."
                    + " Those are sent bare, which Python reads but which is not JSON. Send a finite number, null or"
                    + " text instead.");
        }
        return switch (reply.status() / 100) {
            case 2 ->
                failed(
                        reply.body() == null
                                ? "sent a reply over the limit of " + Units.text(settings.replySize())
                                        + ". Send only the values."
                                : unreadable(reply.body()) + " Answer with " + expected(count) + ".");
            case 3 -> failed(answered + ", and redirects are not followed. Give the final URL.");
            default -> failed(answered + ". " + adviceOn(reply.status()));
        };
    }

    Problem ofUmBridge(String type) {
        return failed("reported the UM-Bridge error " + type
                + UmBridgeError.named(type).advice());
    }

    private String unreadable(byte[] body) {
        if (new String(body, UTF_8).isBlank()) {
            return "sent an empty reply, as a handler does that fails after sending its status. Check its log.";
        }
        return endpoint.protocol() == Protocol.UMBRIDGE && Replies.hasOutput(body)
                ? "gave an output that is not one number. Wrap a model with several outputs in one that picks or combines them."
                : "sent a reply of the wrong shape.";
    }

    private static String adviceOn(int status) {
        return switch (status) {
            case 400, 415, 422 ->
                "The service POSTs x in the JSON body, not in the query: check that the handler reads it there.";
            case 401, 403 -> "Check callback.token.";
            // Python's http.server answers 501 to a method that has no handler.
            case 404, 405, 501 ->
                "The service POSTs, with x in the JSON body: check callback.url and protocol, and that the route takes POST.";
            case 413 -> "Send smaller params or fewer problems, or raise its limit on bodies.";
            case 429 -> "It limits the rate of calls. Wait, then send trace as history.";
            default ->
                status < 500 ? "Check callback.url, protocol and token." : "Check its log, then send trace as history.";
        };
    }

    /** The JDK tells a wrong name and a server without TLS from other failures only by its words. */
    private static String tlsFault(IOException failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        String words = String.valueOf(cause.getMessage());
        if (failure instanceof SSLPeerUnverifiedException
                || words.startsWith("No subject alternative")
                || words.startsWith("No name matching")) {
            return "has a TLS certificate for another host name. Use that name in callback.url, or add this one to the certificate.";
        }
        if (cause instanceof CertificateExpiredException || cause instanceof CertificateNotYetValidException) {
            return "has a TLS certificate that is out of date. Renew it.";
        }
        if (cause instanceof GeneralSecurityException) {
            return "has a TLS certificate that is not trusted. The operator can trust it with bracket.callback.ssl-bundle.";
        }
        return words.contains("nrecognized") || words.contains("plaintext")
                ? "does not speak TLS. Write http:// in callback.url, or turn TLS on in the server."
                : "failed the TLS handshake. Check that it speaks https, with TLS 1.2 or later.";
    }

    Problem noConnection(boolean inHandshake) {
        String what = inHandshake
                ? "accepted the connection, but did not finish the TLS handshake"
                : "did not accept the connection";
        String advice = inHandshake
                ? "Check that it speaks https on that port, and is not busy with another client."
                : NO_CONNECTION_ADVICE;
        return Problem.of(
                ErrorCode.CALLBACK_TIMEOUT,
                "The callback at %s %s within %s s. %s"
                        .formatted(endpoint, what, Numbers.brief(endpoint.timeoutSeconds()), advice));
    }

    Problem slowCall() {
        return Problem.of(
                ErrorCode.CALLBACK_TIMEOUT,
                "The callback at " + endpoint + " did not answer within " + Numbers.brief(endpoint.timeoutSeconds())
                        + " s. Raise callback.timeoutSeconds, and send trace as history to resume.");
    }

    Problem pastDeadline() {
        return Problem.of(
                ErrorCode.CALLBACK_TIMEOUT,
                "The calls to " + endpoint + " passed the deadline of " + Units.text(settings.deadline())
                        + " per request (bracket.callback.deadline). Send trace as history to resume.");
    }

    private String expected(int count) {
        return switch (endpoint.protocol()) {
            case SIMPLE -> "{\"fx\": number} or a bare number";
            case VECTOR -> "{\"fx\": [...]} or a bare list, holding one number for each x (here " + count + ")";
            case UMBRIDGE -> "{\"output\": [[number]]}";
        };
    }

    private Problem failed(String what) {
        return Problem.of(ErrorCode.CALLBACK_FAILED, "The callback at " + endpoint + " " + what);
    }
}
