package dev.bracket.worker;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** Why a script gave no value. Line and column are in the caller's text, from 1; 0 when unknown. */
public record Fault(Kind kind, String message, int line, int column) {
    private static final int MOST_CHARS = 600;

    /** All but {@link #ERROR} end the request. */
    public enum Kind {
        ERROR,
        SYNTAX,
        TIMEOUT,
        MEMORY,
        /** The engine itself failed, and the worker must be replaced. */
        BROKEN
    }

    public Fault {
        message = message.length() > MOST_CHARS ? message.substring(0, MOST_CHARS) + "..." : message;
    }

    static Fault of(Kind kind) {
        return new Fault(kind, "", 0, 0);
    }

    /** A fault at a character offset of the text. */
    static Fault at(Kind kind, String message, String text, int offset) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < offset; i++) {
            if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
                line++;
                lineStart = i + 1;
            }
        }
        return new Fault(kind, message, line, offset - lineStart + 1);
    }

    /** Reads from a worker, which is not trusted: every field is bounded. */
    public static Fault read(DataInputStream in) throws IOException {
        int kind = in.readUnsignedByte();
        if (kind >= Kind.values().length) {
            throw new IOException("Unknown fault " + kind);
        }
        return new Fault(Kind.values()[kind], Wire.readText(in, 4 * MOST_CHARS), in.readInt(), in.readInt());
    }

    @SuppressWarnings("EnumOrdinal") // Both ends of the pipe run the same build.
    void write(DataOutputStream out) throws IOException {
        out.writeByte(kind.ordinal());
        Wire.writeText(out, message);
        out.writeInt(line);
        out.writeInt(column);
    }
}
