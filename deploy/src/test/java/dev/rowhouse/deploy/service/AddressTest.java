package dev.rowhouse.deploy.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddressTest {
    @Test
    void aTakenPortIsNamed() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(Address.loopback(taken.getLocalPort())::requireFree)
                    .isInstanceOf(LaunchException.class)
                    .hasMessageContainingAll("Port " + taken.getLocalPort(), "in use", "--port");
        }
    }

    @Test
    void anImpossiblePortIsNamed() {
        assertThatThrownBy(Address.loopback(70_000)::requireFree).hasMessageContaining("70000");
    }

    @ParameterizedTest
    @CsvSource({"0.0.0.0, http://127.0.0.1:80", "::1, http://[::1]:80", "192.0.2.7, http://192.0.2.7:80"})
    void theUrlIsOneThatCanBeOpened(String host, String url) {
        assertThat(new Address(host, 80).url()).isEqualTo(url);
    }
}
