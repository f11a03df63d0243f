package dev.bracket.function.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bracket.function.Probe;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A worker that a script has taken over can send anything. */
class WorkerChannelTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"", "00", "56 00 00", "46 09", "46 00 7f ff ff ff", "46 00 ff ff ff ff", "46 00 00 00 00 05 41"})
    void nonsenseIsAnErrorAndAllocatesNothingLarge(String hex) {
        assertThatThrownBy(() -> channel(hex).readInto(new Probe(0))).isInstanceOf(IOException.class);
    }

    @Test
    void aWorkerThatSaysMoreThanItWasAskedIsNotUsedAgain() throws IOException {
        WorkerChannel channel = channel("56 3f f0 00 00 00 00 00 00 56");
        Probe probe = new Probe(0);

        assertThat(channel.readInto(probe)).isNull();
        assertThat(probe.orThrow().fx()).isEqualTo(1);
        assertThatThrownBy(channel::close).isInstanceOf(IOException.class);
    }

    private static WorkerChannel channel(String hex) {
        return new WorkerChannel(
                new ByteArrayInputStream(HexFormat.ofDelimiter(" ").parseHex(hex)), OutputStream.nullOutputStream());
    }
}
