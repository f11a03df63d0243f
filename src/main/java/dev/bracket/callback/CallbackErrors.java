package dev.bracket.callback;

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
import java.util.Optional;
import javax.net.ssl.SSLException;

/** Words what went wrong with a callback. It never quotes the reply, which may come from a server the caller cannot see. */
record CallbackErrors(Endpoint endpoint, Settings.Callbacks settings) {

    /** Whether every other call would fail in the same way. */
    static boolean isUnreachable(IOException failure) {
        return failure instanceof GuardedSocket.Refused
                || failure instanceof UnknownHostException
                || failure instanceof ConnectException
                || failure instanceof NoRouteToHostException
                || failure instanceof SSLException;
    }

    Problem ofConnection(IOException failure) {
        if (failure instanceof GuardedSocket.Refused) {
            return Problem.of(ErrorCode.CALLBACK_REFUSED, String.valueOf(failure.getMessage()));
        }
        if (failure instanceof UnknownHostException) {
            return failed("has a host name that does not resolve. Check callback.url.");
        }
        if (failure instanceof SSLException) {
            return failed("failed TLS. Check its certificate, and whether it speaks https at all.");
        }
        return isUnreachable(failure)
                ? failed("refused the connection. Start it where the service can reach it, or use /next.")
                : failed(
                        "closed the connection without a whole HTTP reply. Check its log, then send trace as history.");
    }

    Problem ofReply(Transport.Reply reply, int count) {
        if (reply.body() == null) {
            return failed(
                    "sent a reply over the limit of " + Units.text(settings.replySize()) + ". Send only the values.");
        }
        Optional<String> type =
                endpoint.protocol() == Protocol.UMBRIDGE ? Replies.umBridgeErrorType(reply.body()) : Optional.empty();
        if (type.isPresent()) {
            return failed("reported the UM-Bridge error " + type.get()
                    + ". Check callback.model and params, and that the" + " model maps one number to one.");
        }
        return switch (reply.status() / 100) {
            case 2 -> failed("sent a reply of the wrong shape. Answer with " + expected(count) + ".");
            case 3 ->
                failed("answered HTTP " + reply.status() + ", and redirects are not followed. Give the final URL.");
            case 4 -> failed("answered HTTP " + reply.status() + ". Check callback.url, protocol and token.");
            default -> failed("answered HTTP " + reply.status() + ". Check its log, then send trace as history.");
        };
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
