package dev.bracket.function.script;

import static java.util.Objects.requireNonNull;

import dev.bracket.core.Search;
import dev.bracket.function.script.worker.WorkerMain;
import dev.bracket.function.special.SpecialFunction;
import dev.bracket.function.text.javascript.Lexer;
import dev.bracket.system.TempFolder;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The files that a worker JVM runs from. Those nested inside the service's jar are copied to the scratch folder. */
final class WorkerFiles {
    private static final List<Class<?>> ONE_OF_EACH_PACKAGE =
            List.of(WorkerMain.class, Lexer.class, SpecialFunction.class, Search.class);
    private static final Pattern WORKER_JAR = Pattern.compile("/((?:polyglot|collections|nativeimage|word|js-language"
            + "|regex|icu4j|xz|jniutils|truffle-(?:api|runtime|compiler)|compiler)-\\d\\d\\.[\\d.]+"
            + "|(?:commons-(?:numbers|statistics|rng)|hipparchus)-[\\w.-]+)\\.jar$");

    private final TempFolder tempFolder;
    private final List<URL> jarUrls = new ArrayList<>();
    private final Map<String, List<Resource>> classesByFolder = new HashMap<>();

    WorkerFiles(TempFolder tempFolder) throws IOException {
        this.tempFolder = tempFolder;
        ClassLoader loader = WorkerMain.class.getClassLoader();
        for (URL manifest : Collections.list(loader.getResources("META-INF/MANIFEST.MF"))) {
            if (manifest.openConnection() instanceof JarURLConnection jar
                    && WORKER_JAR.matcher(jar.getJarFileURL().toString()).find()) {
                jarUrls.add(jar.getJarFileURL());
            }
        }
        PathMatchingResourcePatternResolver resolver = new PathMatchingResourcePatternResolver(loader);
        for (Class<?> member : ONE_OF_EACH_PACKAGE) {
            String folder = member.getPackageName().replace('.', '/');
            for (Resource type : resolver.getResources("classpath*:" + folder + "/**/*.class")) {
                String url = type.getURL().toString();
                classesByFolder
                        .computeIfAbsent(
                                url.substring(url.lastIndexOf(folder), url.lastIndexOf('/')),
                                added -> new ArrayList<>())
                        .add(type);
            }
        }
    }

    /** Like {@link #classPath()}, it restores whatever a cleaner of temporary files has removed since the last call. */
    synchronized List<Path> jars() throws IOException {
        List<Path> paths = new ArrayList<>();
        for (URL url : jarUrls) {
            Resource jar = new UrlResource(url);
            paths.add(jar.isFile() ? jar.getFile().toPath() : copy(jar, tempFolder.folder("modules")));
        }
        return paths;
    }

    synchronized Path classPath() throws IOException {
        for (Map.Entry<String, List<Resource>> folder : classesByFolder.entrySet()) {
            for (Resource type : folder.getValue()) {
                copy(type, tempFolder.folder("classes/" + folder.getKey()));
            }
        }
        return tempFolder.folder("classes");
    }

    Path workingFolder() throws IOException {
        return tempFolder.folder("work");
    }

    private static Path copy(Resource resource, Path folder) throws IOException {
        Path target = folder.resolve(requireNonNull(resource.getFilename()));
        if (Files.notExists(target)) {
            Path partial = folder.resolve("partial");
            try (InputStream content = resource.getInputStream()) {
                Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.move(partial, target);
        }
        return target;
    }
}
