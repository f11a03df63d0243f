package dev.bracket.function.script.worker;

import java.io.IOException;
import java.nio.file.Path;
import org.graalvm.polyglot.Engine;

/**
 * Unpacks the native library that the JIT needs into the folder given, when an image is built. Workers would unpack it
 * under /tmp, where containers often forbid running code.
 */
public final class UnpackNative {

    private UnpackNative() {}

    public static void main(String[] args) throws IOException {
        Engine.copyResources(Path.of(args[0]));
    }
}
