package dev.bracket.system;

import dev.bracket.core.Numbers;
import java.time.Duration;
import org.springframework.util.unit.DataSize;

/** Durations and sizes as messages and /api/v1/limits show them. */
public final class Units {
    private static final long KIB = 1024;
    private static final long MIB = KIB * KIB;

    private Units() {}

    public static double seconds(Duration duration) {
        return duration.toMillis() / 1000.0;
    }

    public static String text(Duration duration) {
        return Numbers.exact(seconds(duration)) + " s";
    }

    public static String text(DataSize size) {
        long bytes = size.toBytes();
        if (bytes % MIB == 0) {
            return bytes / MIB + " MiB";
        }
        return bytes % KIB == 0 ? bytes / KIB + " KiB" : bytes + " bytes";
    }
}
