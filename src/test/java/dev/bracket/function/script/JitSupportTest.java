package dev.bracket.function.script;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JitSupportTest {
    @ParameterizedTest
    @CsvSource({
        "25.0.3, Mac OS X, x86_64, true, Intel Macs",
        "25.0.2, Linux, amd64, true, JDK 25.0.3",
        "26, Linux, amd64, true, JDK 25.0.3",
        "25.0.4, Linux, amd64, false, temporary folder",
        "25.0.4, Linux, riscv64, true, riscv64"
    })
    void givesTheReasonThatApplies(String jdk, String system, String processor, boolean executable, String words) {
        assertThat(new JitSupport(Runtime.Version.parse(jdk), system, processor, executable).whyInterpreted())
                .contains(words);
    }
}
