package dev.bracket.function.script;

import dev.bracket.system.TempFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The facts about this machine that decide whether GraalJS can compile scripts. */
record JitSupport(Runtime.Version jdk, String system, String processor, boolean scratchAllowsExecution) {
    /** The version of the compiler in the jar, which refuses a JDK older than itself or of another feature release. */
    static final Runtime.Version FIRST_JDK = Runtime.Version.parse("25.0.3");

    static JitSupport ofThisMachine(TempFolder tempFolder) {
        return new JitSupport(
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                allowsExecution(tempFolder));
    }

    String whyInterpreted() {
        if (system.startsWith("Mac") && processor.equals("x86_64")) {
            return "Truffle has no native library for Intel Macs";
        }
        if (jdk.feature() != FIRST_JDK.feature() || jdk.update() < FIRST_JDK.update()) {
            return "the JIT needs JDK " + FIRST_JDK + " or a later " + FIRST_JDK.feature();
        }
        return scratchAllowsExecution
                ? "Truffle's native library or compiler did not load on " + system + ", " + processor
                : "the temporary folder does not allow execution; set java.io.tmpdir to one that does";
    }

    private static boolean allowsExecution(TempFolder tempFolder) {
        try {
            Path file = Files.createTempFile(tempFolder.folder("work"), "executable", "");
            return file.toFile().setExecutable(true) && Files.isExecutable(file);
        } catch (IOException unwritable) {
            return false;
        }
    }
}
