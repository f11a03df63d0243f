package dev.bracket.function.script;

import dev.bracket.function.ParamsTable;
import dev.bracket.function.Query;
import dev.bracket.function.script.worker.Wire;
import dev.bracket.function.text.javascript.Fault;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Speaks {@link Wire} to one worker. Whatever the worker sends is checked; nonsense is an {@link IOException}. */
final class WorkerChannel {
    private final DataInputStream in;
    private final DataOutputStream out;

    WorkerChannel(InputStream fromWorker, OutputStream toWorker) {
        in = new DataInputStream(fromWorker);
        out = new DataOutputStream(toWorker);
    }

    /** Waits until the worker has warmed up, and says whether it compiles scripts. */
    boolean awaitReady() throws IOException {
        if (in.read() != Wire.READY) {
            throw new IOException("The worker ended before it was ready");
        }
        return in.readBoolean();
    }

    /** Buffered, so that it travels with the first round. */
    void open(String function, ParamsTable params, long timeoutMillis) throws IOException {
        out.writeByte(Wire.OPEN);
        out.writeLong(timeoutMillis);
        Wire.writeText(out, function);
        ParamsMessage.of(params).write(out);
    }

    /** Moves the script's deadline. Buffered, so that it travels with the next round. */
    void extend(long nanos) throws IOException {
        out.writeByte(Wire.EXTEND);
        out.writeLong(nanos);
    }

    /** All of a round vary the same key, or none. */
    void ask(List<? extends Query> round) throws IOException {
        Optional<Query.Variation> varied = round.get(0).variation();
        if (varied.isPresent()) {
            out.writeByte(Wire.VARY);
            Wire.writeText(out, varied.get().key());
            out.writeInt(round.size());
            for (Query query : round) {
                out.writeDouble(query.variation().orElseThrow().value());
            }
        }
        ByteBuffer message = ByteBuffer.allocate(1 + Integer.BYTES + round.size() * (Integer.BYTES + Double.BYTES));
        message.put((byte) Wire.EVALUATE).putInt(round.size());
        for (Query query : round) {
            message.putInt(query.problem()).putDouble(query.x());
        }
        out.write(message.array());
        out.flush();
    }

    /** Reads the reply to one query: hands it a value, or else returns the fault. */
    @Nullable
    Fault readInto(Query query) throws IOException {
        int tag = in.read();
        if (tag == Wire.FAULT) {
            return Wire.readFault(in);
        }
        if (tag != Wire.VALUE) {
            throw new IOException("Unexpected reply " + tag);
        }
        query.answer(in.readDouble());
        return null;
    }

    void close() throws IOException {
        if (in.available() > 0) {
            throw new IOException("Unasked-for output, which the next request would take for its own");
        }
        out.writeByte(Wire.CLOSE);
        out.flush();
    }
}
