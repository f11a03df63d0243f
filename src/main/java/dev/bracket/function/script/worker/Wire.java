package dev.bracket.function.script.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bracket.function.text.javascript.Fault;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/**
 * The binary protocol on a worker's standard input and output.
 *
 * <pre>
 * worker:  READY jit
 * service: OPEN timeoutMillis function sharedParams overridesArray nanText count (problem key doubles)...
 * service: [EXTEND nanos] [VARY key count value...] EVALUATE count (problem x)...
 * worker:  per query, VALUE fx or FAULT fault; a fatal fault ends the reply
 * service: CLOSE
 * </pre>
 */
@SuppressWarnings("EnumOrdinal") // Both ends of the pipe run the same build.
public final class Wire {
    /** Stands for a problem's index where the shared params are meant. */
    public static final int SHARED = -1;

    public static final int READY = 'R';
    public static final int OPEN = 'O';
    public static final int EVALUATE = 'E';
    public static final int VARY = 'P';
    public static final int EXTEND = 'X';
    public static final int CLOSE = 'C';
    public static final int VALUE = 'V';
    public static final int FAULT = 'F';

    private Wire() {}

    /** While a script runs the pipe is not read, so a request to give the worker up is made by creating this file. */
    public static File yieldSignal(Path workingFolder, long workerPid) {
        return workingFolder.resolve("yield-" + workerPid).toFile();
    }

    public static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static byte[] readBytes(DataInputStream in, int mostBytes) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > mostBytes) {
            throw new IOException("Text of " + length + " bytes");
        }
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    static String readText(DataInputStream in, int mostBytes) throws IOException {
        return new String(readBytes(in, mostBytes), UTF_8);
    }

    /** Reads from a worker, which is not trusted: every field is bounded. */
    public static Fault readFault(DataInputStream in) throws IOException {
        int kind = in.readUnsignedByte();
        if (kind >= Fault.Kind.values().length) {
            throw new IOException("Unknown fault " + kind);
        }
        return new Fault(Fault.Kind.values()[kind], readText(in, 4 * Fault.MOST_CHARS), in.readInt(), in.readInt());
    }

    static void writeFault(DataOutputStream out, Fault fault) throws IOException {
        out.writeByte(fault.kind().ordinal());
        writeText(out, fault.message());
        out.writeInt(fault.line());
        out.writeInt(fault.column());
    }
}
