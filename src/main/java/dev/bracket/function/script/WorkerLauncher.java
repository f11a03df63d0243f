package dev.bracket.function.script;

import static java.util.Objects.requireNonNull;

import dev.bracket.function.script.worker.WorkerMain;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts worker JVMs, choosing their flags so that a stock JDK 25 compiles scripts. */
final class WorkerLauncher {
    /** Without a locale a JVM cannot read a path that is not ASCII, and on Windows it needs SystemRoot. */
    private static final Set<String> KEPT_VARIABLES = Set.of("LANG", "LC_ALL", "LC_CTYPE", "LOCPATH", "SYSTEMROOT");

    /** Set where {@link dev.bracket.function.script.worker.UnpackNative} has been run. */
    private static final String RESOURCE_PATH = "polyglot.engine.resourcePath";

    private final WorkerFiles files;
    private final PoolSize size;

    WorkerLauncher(WorkerFiles files, PoolSize size) {
        this.files = files;
        this.size = size;
    }

    Worker launch() throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(resourceFlags());
        command.addAll(speedFlags());
        List<Path> jars = files.jars();
        command.addAll(graalFlags(jars.stream().filter(jar -> !isMaths(jar)).toList()));
        List<Path> classPath = Stream.concat(
                        Stream.of(files.classPath()), jars.stream().filter(jar -> isMaths(jar)))
                .toList();
        command.addAll(List.of("-cp", joined(classPath), WorkerMain.class.getName()));
        command.add(Long.toString(ProcessHandle.current().pid()));
        command.add(Long.toString(size.scriptMemory().toBytes()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(files.workingFolder().toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(name -> !KEPT_VARIABLES.contains(name.toUpperCase(Locale.ROOT)));
        return new Worker(builder.start(), files.workingFolder());
    }

    private List<String> resourceFlags() throws IOException {
        return List.of(
                "-Xmx" + size.workerHeapMebibytes() + "m",
                "-Xms32m",
                "-Xmn16m",
                "-XX:+UseSerialGC",
                "-XX:-ShrinkHeapInSteps",
                "-XX:MaxDirectMemorySize=16m",
                "-XX:MetaspaceSize=96m",
                "-XX:MaxMetaspaceSize=192m",
                "-XX:ReservedCodeCacheSize=96m",
                // Standard output is the protocol, and a killed worker must leave no file behind.
                "-Xlog:disable",
                "-XX:-PrintWarnings",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:-UsePerfData",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Djava.io.tmpdir=" + files.workingFolder(),
                "-Dpolyglot.engine.userResourceCache=" + files.workingFolder(),
                // Scripts learn nothing of the host from dates and number formats.
                "-Duser.timezone=UTC",
                "-Duser.language=en",
                "-Duser.country=US");
    }

    /** A small request's time goes into building its context: a lot of code that is run once, and waits on memory. */
    private static List<String> speedFlags() {
        return List.of(
                "-XX:+UnlockExperimentalVMOptions",
                // The last two are unknown to other systems and to older JDKs.
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:InlineSmallCode=300",
                "-XX:FreqInlineSize=100",
                "-XX:+UseTransparentHugePages",
                "-XX:+UseCompactObjectHeaders");
    }

    private static List<String> graalFlags(List<Path> jars) {
        Map<Boolean, List<Path>> byIsCompiler =
                jars.stream().collect(Collectors.partitioningBy(jar -> isNamed(jar, "compiler-")));
        List<String> flags = new ArrayList<>();
        flags.add("--module-path=" + joined(requireNonNull(byIsCompiler.get(false))));
        flags.add("--add-modules=org.graalvm.polyglot");
        String unpacked = System.getProperty(RESOURCE_PATH);
        if (unpacked != null) {
            flags.add("-D" + RESOURCE_PATH + "=" + Path.of(unpacked).toAbsolutePath());
        }
        int jdk = Runtime.version().feature();
        if (jdk == JitSupport.FIRST_JDK.feature()) {
            flags.add("--upgrade-module-path=" + joined(requireNonNull(byIsCompiler.get(true))));
            flags.addAll(List.of("-XX:+EnableJVMCI", "-XX:-UseJVMCICompiler"));
        }
        if (jdk >= 24) {
            flags.addAll(
                    List.of("--enable-native-access=org.graalvm.truffle", "--sun-misc-unsafe-memory-access=allow"));
        }
        return flags;
    }

    private static boolean isMaths(Path jar) {
        return isNamed(jar, "commons-") || isNamed(jar, "hipparchus-");
    }

    private static boolean isNamed(Path jar, String prefix) {
        return jar.getFileName().toString().startsWith(prefix);
    }

    private static String joined(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
