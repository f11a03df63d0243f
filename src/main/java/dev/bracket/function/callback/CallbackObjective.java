package dev.bracket.function.callback;

import dev.bracket.api.ApiException;
import dev.bracket.api.ErrorCode;
import dev.bracket.api.Problem;
import dev.bracket.api.Protocol;
import dev.bracket.api.SelfCall;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.Query;
import dev.bracket.system.Settings;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One request's callback: a call per evaluation, or under {@code vector} a call per round. */
final class CallbackObjective implements Objective {
    /** Room for one more number in a reply. A flat cap big enough for any batch would let small requests fill the heap. */
    private static final int REPLY_BYTES_PER_VALUE = 64;

    /** What web frameworks answer when a handler rejects its input or raises. */
    private static final Set<Integer> REFUSALS = Set.of(400, 422, 500);

    private record FailedCall(Problem problem, boolean refusal) {}

    private final Endpoint endpoint;
    private final long replyBytes;
    private final Transport transport;
    private final CallBodies bodies;
    private final CallbackErrors errors;
    private final BitSet answeredProblems = new BitSet();
    private long deadline;
    private final Runnable onClose;

    CallbackObjective(
            Endpoint endpoint, ParamsTable params, Transport transport, Settings.Callbacks settings, Runnable onClose) {
        this.endpoint = endpoint;
        this.replyBytes = settings.replySize().toBytes();
        this.transport = transport;
        this.bodies = new CallBodies(endpoint, params, settings.requestSize());
        this.errors = new CallbackErrors(endpoint, settings);
        this.deadline = System.nanoTime() + settings.deadline().toNanos();
        this.onClose = onClose;
    }

    @Override
    public void evaluate(List<? extends Query> round) {
        if (endpoint.protocol() == Protocol.VECTOR) {
            call(round).ifPresent(failed -> {
                if (!failed.refusal() || round.stream().noneMatch(Query::survivesRefusal)) {
                    throw new ApiException(
                            failed.refusal() ? failed.problem().withAdvice(Query.AVOID_ADVICE) : failed.problem());
                }
                blame(round, failed);
            });
            return;
        }
        for (Query query : round) {
            call(List.of(query)).ifPresent(failed -> blame(List.of(query), failed));
        }
    }

    @Override
    public int widestRound() {
        return endpoint.protocol() == Protocol.VECTOR ? WHOLE_ROUNDS : 1;
    }

    @Override
    public void extendDeadline(long nanos) {
        deadline += nanos;
    }

    /** A refused vector call does not say which x was at fault, so its halves are sent again. */
    private void blame(List<? extends Query> queries, FailedCall failed) {
        if (!failed.refusal()) {
            queries.forEach(query -> query.fail(failed.problem()));
        } else if (queries.size() == 1) {
            queries.get(0).refuse(failed.problem());
        } else {
            int half = queries.size() / 2;
            for (List<? extends Query> part :
                    List.of(queries.subList(0, half), queries.subList(half, queries.size()))) {
                call(part).ifPresent(again -> blame(part, again));
            }
        }
    }

    /** Answers the queries, or returns why this call failed. Throws if no further call could succeed. */
    private Optional<FailedCall> call(List<? extends Query> queries) {
        byte[] body = bodies.write(queries);
        long now = System.nanoTime();
        long left = deadline - now;
        long allowed = (long) (endpoint.timeoutSeconds() * TimeUnit.SECONDS.toNanos(1));
        if (left <= 0) {
            throw new ApiException(errors.pastDeadline());
        }
        int mostBytes = Math.toIntExact(replyBytes + (queries.size() - 1L) * REPLY_BYTES_PER_VALUE);
        try {
            return deliver(transport.post(endpoint, body, mostBytes, now + Math.min(allowed, left)), queries);
        } catch (TimeoutException late) {
            if (late instanceof Transport.NotConnected unconnected && allowed < left) {
                throw new ApiException(errors.noConnection(unconnected.inHandshake));
            }
            return Optional.of(new FailedCall(left <= allowed ? errors.pastDeadline() : errors.slowCall(), false));
        } catch (IOException failure) {
            if (CallbackErrors.isUnreachable(failure)) {
                throw new ApiException(errors.ofConnection(failure));
            }
            return Optional.of(new FailedCall(errors.ofConnection(failure), false));
        }
    }

    private Optional<FailedCall> deliver(Transport.Reply reply, List<? extends Query> queries) {
        if (reply.fromBracket() && reply.status() == ErrorCode.CALLBACK_REFUSED.status()) {
            throw new ApiException(ErrorCode.CALLBACK_REFUSED, SelfCall.DETAIL);
        }
        Optional<double[]> values = Optional.ofNullable(reply.body())
                .filter(body -> reply.status() / 100 == 2)
                .flatMap(body -> Replies.values(body, endpoint.protocol(), queries.size()));
        if (values.isEmpty()) {
            return Optional.of(failure(reply, queries));
        }
        for (int i = 0; i < queries.size(); i++) {
            answeredProblems.set(queries.get(i).problem());
            queries.get(i).answer(values.get()[i]);
        }
        return Optional.empty();
    }

    /** Once a problem has had a value, its params and sizes are known to be good, and what fails is the x. */
    private FailedCall failure(Transport.Reply reply, List<? extends Query> queries) {
        boolean refusal = REFUSALS.contains(reply.status());
        List<? extends Query> untried = queries.stream()
                .filter(query -> !answeredProblems.get(query.problem()))
                .toList();
        Optional<String> type = Optional.ofNullable(reply.body())
                .filter(body -> endpoint.protocol() == Protocol.UMBRIDGE)
                .flatMap(Replies::umBridgeErrorType);
        if (type.isEmpty()) {
            Optional<String> notJson = refusal ? bodies.keyThatIsNotJson(untried) : Optional.empty();
            return new FailedCall(errors.ofReply(reply, queries.size(), notJson), refusal);
        }
        Problem problem = errors.ofUmBridge(type.get());
        return switch (UmBridgeError.named(type.get()).scope()) {
            case REQUEST -> throw new ApiException(problem);
            case PROBLEM -> new FailedCall(problem, refusal && untried.isEmpty());
            case POINT -> new FailedCall(problem, refusal);
        };
    }

    @Override
    public void close() {
        onClose.run();
    }
}
