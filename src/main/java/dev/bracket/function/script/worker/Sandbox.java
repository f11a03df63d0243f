package dev.bracket.function.script.worker;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.SandboxPolicy;

/** The GraalJS engine. Requests share its parsed and compiled code, and nothing else: each gets a new context. */
final class Sandbox {
    private static final OutputStream DISCARD = OutputStream.nullOutputStream();
    private static final long CHECK_ABOVE_BYTES = Runtime.getRuntime().maxMemory() / 3;

    /** Lets {@link Session} copy lists of numbers out of a buffer. No script is ever given one. */
    private static final HostAccess DATA_ONLY = HostAccess.newBuilder(HostAccess.CONSTRAINED)
            .allowBufferAccess(true)
            .build();

    private final ProgramCache programs = new ProgramCache();
    private final Engine engine = Engine.newBuilder("js")
            .sandbox(SandboxPolicy.CONSTRAINED)
            .in(InputStream.nullInputStream())
            .out(DISCARD)
            .err(DISCARD)
            .option("engine.WarnInterpreterOnly", "false")
            .option("js.load", "false")
            .option("js.graal-builtin", "false")
            .build();

    boolean compiles() {
        return !engine.getImplementationName().equals("Interpreted");
    }

    Session newSession() {
        Context context = Context.newBuilder("js")
                .engine(engine)
                .allowHostAccess(DATA_ONLY)
                .sandbox(SandboxPolicy.CONSTRAINED)
                .build();
        context.initialize("js");
        return new Session(context, programs);
    }

    /** Loads the classes that everyday scripts need, which would otherwise delay the first request by a second. */
    void warmUp() {
        List<String> samples = List.of(
                "(x - params.c) ** 2 + sin(x)",
                "let s = 0; for (let i = 0; i < 3; i++) { s += i > 1 ? exp(-x) : log(1 + abs(x)); } return s / 2;",
                "t => params.data.map(d => d * t).reduce((sum, d) => sum + sqrt(d), 0)");
        for (String sample : samples) {
            try (Session session = newSession()) {
                session.define(new Definition(sample, "{\"c\":1.5,\"data\":[1,2.5]}", "[{\"c\":2}]", "", List.of()));
                session.evaluate(0, 0.5);
            }
        }
    }

    /**
     * Frees what a heavy request left. False if memory stays in use, as it can in the engine's own caches: the worker
     * then retires, so that no later script has less room.
     */
    boolean reclaimMemory() {
        return Heap.usedBytes() <= CHECK_ABOVE_BYTES || Heap.liveBytes() <= CHECK_ABOVE_BYTES;
    }
}
