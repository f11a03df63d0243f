package dev.bracket.function.callback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The policy as a table. Every address is a literal, so nothing is resolved and no socket is opened. */
class AddressPolicyTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"8.8.8.8", "172.32.0.1", "100.128.0.1", "2606:4700::1111", "::ffff:8.8.8.8", "64:ff9b::808:808"})
    void publicAddressesAreAllowed(String address) throws UnknownHostException {
        assertThat(permits(List.of(), "host.example", address)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "0.1.2.3",
                "10.0.0.1",
                "100.64.0.1",
                "127.0.0.1",
                "127.9.9.9",
                "169.254.169.254",
                "172.16.0.1",
                "172.31.255.255",
                "192.0.0.8",
                "192.0.2.1",
                "192.168.1.1",
                "198.18.0.1",
                "224.0.0.1",
                "240.0.0.1",
                "255.255.255.255",
                "168.63.129.16",
                "::",
                "::1",
                "::10.0.0.1",
                "::ffff:10.0.0.1",
                "64:ff9b::a00:1",
                "64:ff9b::a9fe:a9fe",
                "64:ff9b:1::1",
                "2002:a00:1::",
                "2001::1",
                "2001:db8::1",
                "fc00::1",
                "fe80::1",
                "fec0::1",
                "ff02::1"
            })
    void allOthersAreRefused(String address) throws UnknownHostException {
        assertThat(permits(List.of(), "host.example", address)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "10.0.0.0/8, 10.1.2.3, true", "10.9.9.9/8, 10.1.2.3, true", "10.0.0.0/8, 192.168.0.1, false",
        "10.0.0.0/8, ::ffff:10.1.2.3, true", "10.0.0.5, 10.0.0.5, true", "10.0.0.5, 10.0.0.6, false",
        "fd00::/8, fd12::1, true", "Model.Internal, 10.0.0.5, true", "other.internal, 10.0.0.5, false",
        "0.0.0.0/0, 10.0.0.5, true", "0.0.0.0/0, 169.254.169.254, false", "169.0.0.0/8, 169.254.1.1, false",
        "::/0, fe80::1, false", "fd00::/8, fd00:ec2::254, false", "100.64.0.0/10, 100.100.100.200, false",
        "model.internal, 169.254.169.254, false", "169.254.7.0/24, 169.254.7.1, true",
                "169.254.7.0/24, 169.254.169.254, false"
    })
    void anEntryOpensWhatItNamesAndNeverLinkLocalOnTheSide(String entry, String address, boolean allowed)
            throws UnknownHostException {
        assertThat(permits(List.of(entry), "model.internal", address)).isEqualTo(allowed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "::1"})
    void loopbackIsOpenByDefaultOnlyToAServiceOnLoopback(String literal) throws UnknownHostException {
        InetAddress loopback = InetAddress.getByName(literal);

        assertThat(new AddressPolicy(null, true).permits("localhost", loopback)).isTrue();
        assertThat(new AddressPolicy(null, false).permits("localhost", loopback))
                .isFalse();
        assertThat(new AddressPolicy(List.of("10.0.0.0/8"), true).permits("localhost", loopback))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://model", "model:5000", "10.0.0.0/33", "*", "*.internal", "10.0.0.300"})
    void aMalformedEntryStopsTheServiceFromStarting(String entry) {
        assertThatThrownBy(() -> new AddressPolicy(List.of(entry), false))
                .hasMessageContaining("bracket.callback.allow");
    }

    @Test
    void aRefusalInAContainerSaysHowToReachItsHost() throws UnknownHostException {
        AddressPolicy policy = new AddressPolicy(List.of("host.docker.internal"), false);

        assertThat(policy.refusal("127.0.0.1", InetAddress.getLoopbackAddress()))
                .contains("host.docker.internal");
        assertThat(policy.refusal("host.docker.internal", InetAddress.getByName("169.254.1.2")))
                .contains("Podman", "169.254.1.2");
    }

    private static boolean permits(List<String> allow, String host, String literal) throws UnknownHostException {
        return new AddressPolicy(allow, false).permits(host, InetAddress.getByName(literal));
    }
}
