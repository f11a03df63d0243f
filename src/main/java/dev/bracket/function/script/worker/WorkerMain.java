package dev.bracket.function.script.worker;

import dev.bracket.function.text.javascript.FaultException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** A worker process: serves one request at a time over its standard streams, until they close. */
public final class WorkerMain {
    private static final int BUFFER_BYTES = 1 << 16;

    private final DataInputStream in =
            new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in), BUFFER_BYTES));
    private final DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), BUFFER_BYTES));
    private final ByteBuffer value = ByteBuffer.allocate(1 + Double.BYTES).put((byte) Wire.VALUE);
    private final ScriptLimiter limiter;
    private final Sandbox sandbox;

    private WorkerMain(long servicePid, long memoryLimit) {
        limiter = ScriptLimiter.start(servicePid, memoryLimit);
        sandbox = new Sandbox();
    }

    /** The arguments are the service's process id and a script's memory limit in bytes. */
    public static void main(String[] args) {
        // The compiler's threads share the heap, so a script that fills it can fail them too. They are restarted.
        Thread.setDefaultUncaughtExceptionHandler((thread, error) -> {
            if (!(error instanceof OutOfMemoryError)) {
                System.err.println("Script worker: " + error);
            }
        });
        int exitCode = 1;
        try {
            new WorkerMain(Long.parseLong(args[0]), Long.parseLong(args[1])).serve();
            exitCode = 0;
        } catch (IOException serviceIsGone) {
            exitCode = 0;
        } catch (RuntimeException | Error error) {
            System.err.println("Script worker failed: " + error);
        } finally {
            Runtime.getRuntime().halt(exitCode);
        }
    }

    private void serve() throws IOException {
        sandbox.warmUp();
        out.writeByte(Wire.READY);
        out.writeBoolean(sandbox.compiles());
        out.flush();
        do {
            serveRequest();
        } while (sandbox.reclaimMemory());
    }

    private void serveRequest() throws IOException {
        // Created before the request arrives, so that it does not wait for this.
        try (Session session = sandbox.newSession()) {
            if (in.read() != Wire.OPEN) {
                throw new EOFException();
            }
            limiter.watch(session, in.readLong());
            session.define(Definition.read(in));
            for (int tag = in.read(); tag == Wire.EVALUATE || tag == Wire.EXTEND || tag == Wire.VARY; tag = in.read()) {
                if (tag == Wire.EXTEND) {
                    limiter.extend(in.readLong());
                } else {
                    evaluateRound(session, tag == Wire.VARY);
                }
            }
            limiter.standDown();
        }
    }

    private void evaluateRound(Session session, boolean varied) throws IOException {
        String key = varied ? Wire.readText(in, Integer.MAX_VALUE) : null;
        ByteBuffer values = ByteBuffer.wrap(varied ? in.readNBytes(in.readInt() * Double.BYTES) : new byte[0]);
        in.skipNBytes(varied ? 1 : 0);
        // Read everything first: replying while the service still writes could fill both pipes.
        ByteBuffer queries = ByteBuffer.allocate(in.readInt() * (Integer.BYTES + Double.BYTES));
        in.readFully(queries.array());
        boolean usable = true;
        while (usable && queries.hasRemaining()) {
            try {
                double fx = key == null
                        ? session.evaluate(queries.getInt(), queries.getDouble())
                        : session.evaluate(queries.getInt(), queries.getDouble(), key, values.getDouble());
                out.write(value.putDouble(1, fx).array());
            } catch (FaultException failed) {
                out.writeByte(Wire.FAULT);
                Wire.writeFault(out, failed.fault());
                usable = !failed.fault().kind().endsRequest();
            }
        }
        out.flush();
    }
}
