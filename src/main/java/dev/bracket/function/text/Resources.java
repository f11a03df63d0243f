package dev.bracket.function.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the tables of this package. */
final class Resources {

    private Resources() {}

    /** The lines of a file on the class path, without its comments and blank lines. */
    static List<String> lines(String name) {
        try (InputStream file = requireNonNull(Resources.class.getResourceAsStream("/" + name))) {
            return new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
