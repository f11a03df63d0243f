package dev.bracket.function.script;

import dev.bracket.api.ApiException;
import dev.bracket.api.Problem;
import dev.bracket.function.Objective;
import dev.bracket.function.ParamsTable;
import dev.bracket.function.Query;
import dev.bracket.function.text.javascript.Fault;
import dev.bracket.system.Deadlines;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One request's script. It borrows a worker at the first evaluation, and its time runs while it has one. */
final class ScriptObjective implements Objective {

    /** The worker cancels a script at its deadline; one that ignores this for so long is killed. */
    private static final Duration GRACE = Duration.ofMillis(750);

    /** Enough to spread the cost of an exchange with the worker. */
    private static final int WIDEST_ROUND = 1024;

    /** A deadline is moved in steps of at least this, since each takes a message and a new alarm. */
    private static final long LEAST_EXTENSION_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private final WorkerPool pool;
    private final Quarantine quarantine;
    private final Deadlines deadlines;
    private final ScriptFaults faults;
    private final String function;
    private final ParamsTable params;
    private @Nullable Loan loan;
    private long nanosLeft;
    private long nanosOwed;
    private boolean retried;
    private int answered;
    private boolean midReply;

    private record Loan(Worker worker, long deadline, Deadlines.Alarm alarm) {}

    ScriptObjective(
            WorkerPool pool,
            Quarantine quarantine,
            Deadlines deadlines,
            ScriptFaults faults,
            String function,
            ParamsTable params,
            Duration timeLimit) {
        this.nanosLeft = timeLimit.toNanos();
        this.pool = pool;
        this.quarantine = quarantine;
        this.deadlines = deadlines;
        this.faults = faults;
        this.function = function;
        this.params = params;
    }

    @Override
    public void evaluate(List<? extends Query> round) {
        answered = 0;
        try {
            while (answered < round.size()) {
                exchange(round);
            }
        } catch (IOException workerLost) {
            close();
            if (nanosLeft <= 0) {
                quarantine.remember(function, System.nanoTime());
                throw new ApiException(faults.timeout());
            }
            if (retried) {
                quarantine.remember(function, System.nanoTime());
                throw new ApiException(ScriptFaults.workerLost());
            }
            // A script has no outside effects, so asking another worker once is safe.
            retried = true;
            evaluate(round.subList(answered, round.size()));
        }
    }

    @Override
    public int widestRound() {
        return WIDEST_ROUND;
    }

    @Override
    public void extendDeadline(long nanos) {
        nanosOwed += loan == null ? 0 : nanos;
    }

    private WorkerChannel extend(Loan current) throws IOException {
        if (nanosOwed >= LEAST_EXTENSION_NANOS && current.alarm().cancel()) {
            lend(current.worker(), current.deadline() + nanosOwed);
            current.worker().channel().extend(nanosOwed);
            nanosOwed = 0;
        }
        return current.worker().channel();
    }

    private void lend(Worker worker, long deadline) {
        loan = new Loan(worker, deadline, deadlines.at(deadline + GRACE.toNanos(), worker::kill));
    }

    private void exchange(List<? extends Query> round) throws IOException {
        WorkerChannel channel = loan == null ? borrow() : extend(loan);
        midReply = true;
        channel.ask(round.subList(answered, round.size()));
        for (; answered < round.size(); answered++) {
            Query query = round.get(answered);
            Fault fault = channel.readInto(query);
            if (fault != null && fault.kind() == Fault.Kind.YIELDED) {
                midReply = false;
                close();
                return;
            }
            if (fault != null) {
                report(fault, query);
            }
        }
        midReply = false;
    }

    private void report(Fault fault, Query query) throws IOException {
        if (fault.kind() == Fault.Kind.BROKEN) {
            throw new IOException("The worker's engine failed");
        }
        Problem problem = faults.describe(fault);
        if (fault.kind().endsRequest()) {
            midReply = false;
            throw new ApiException(problem);
        }
        if (fault.kind() == Fault.Kind.THROWN
                || (fault.kind() == Fault.Kind.UNDEFINED_NAME && query.survivesRefusal())) {
            query.refuse(problem);
        } else {
            query.fail(problem);
        }
    }

    private WorkerChannel borrow() throws IOException {
        if (nanosLeft <= 0) {
            throw new ApiException(faults.timeout());
        }
        Worker worker = pool.borrow(quarantine.holds(function, System.nanoTime()));
        lend(worker, System.nanoTime() + nanosLeft);
        midReply = true;
        worker.channel().open(function, params, TimeUnit.NANOSECONDS.toMillis(nanosLeft));
        return worker.channel();
    }

    @Override
    public void close() {
        Loan ending = loan;
        loan = null;
        if (ending == null) {
            return;
        }
        nanosLeft = ending.deadline() - System.nanoTime();
        if (ending.alarm().cancel() && !midReply && endSession(ending.worker())) {
            pool.giveBack(ending.worker());
        } else {
            pool.discard(ending.worker());
        }
    }

    private static boolean endSession(Worker worker) {
        try {
            worker.channel().close();
            return true;
        } catch (IOException unusable) {
            return false;
        }
    }
}
