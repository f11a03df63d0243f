package dev.bracket.function.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bracket.system.Settings;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.unit.DataSize;

class PoolSizeTest {

    @ParameterizedTest
    @CsvSource({
        "2, 24576, 3, 6, 256",
        "1, 4096, 3, 6, 256",
        "64, 65536, 9, 12, 256",
        "8, 4096, 6, 6, 256",
        "2, 3072, 3, 4, 256",
        "2, 2048, 3, 3, 256",
        "2, 1536, 3, 3, 135",
        "2, 1024, 2, 2, 64",
        "1, 512, 1, 1, 64"
    })
    void followsProcessorsAndMemory(int processors, long mebibytes, int ready, int most, long scriptMebibytes) {
        Settings.Scripts unset =
                new Settings.Scripts(Duration.ZERO, null, null, null, 0, Duration.ZERO, Duration.ZERO, true);
        long besideDefaultHeap = (mebibytes << 20) / 4 * 3;

        assertThat(PoolSize.of(unset, true, processors, besideDefaultHeap).resting())
                .isEqualTo(Math.min(ready, 3));
        assertThat(PoolSize.of(unset, false, processors, besideDefaultHeap))
                .isEqualTo(new PoolSize(1, ready, most, DataSize.ofMegabytes(scriptMebibytes)));
    }

    @Test
    void settingsWin() {
        DataSize memory = DataSize.ofGigabytes(1);

        assertThat(PoolSize.of(
                        new Settings.Scripts(Duration.ZERO, memory, 5, 7, 0, Duration.ZERO, Duration.ZERO, true),
                        true,
                        1,
                        0))
                .isEqualTo(new PoolSize(5, 5, 7, memory));
    }
}
