package dev.rowhouse.systemtests.viewsettings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;

@Alone
class AnonymousLimitTest extends SystemTest {
    /** The default limit, by what a password or an upload costs. */
    private static final int COSTLY_PER_MINUTE = 1_200 / 20;

    private static final List<String> COSTLY = List.of(
            "POST /api/database/views/nowhere/public/auth/", "POST /api/database/views/form/nowhere/upload-file/");
    private static final String READ = "GET /api/database/views/nowhere/public/info/";

    @Test
    void anAddressThatHasHadItsShareIsRefusedAndNoOtherIs() throws IOException {
        // Another loopback address, so that the other tests keep their share.
        InetAddress busy = InetAddress.getByAddress(
                new byte[] {127, 0, 0, (byte) ThreadLocalRandom.current().nextInt(2, 255)});
        for (int request = 0; request < COSTLY_PER_MINUTE; request++) {
            assertThat(send(busy, COSTLY.get(request % COSTLY.size()))).doesNotStartWith("HTTP/1.1 429");
        }

        assertThat(send(busy, READ))
                .startsWith("HTTP/1.1 429")
                .containsIgnoringCase("Retry-After")
                .contains("ERROR_TOO_MANY_REQUESTS");
        assertThat(send(busy, "GET /api/workspaces/")).startsWith("HTTP/1.1 401");
        assertThat(send(InetAddress.getLoopbackAddress(), READ)).startsWith("HTTP/1.1 404");
    }

    private String send(InetAddress from, String methodAndPath) throws IOException {
        // Each gateway counts for itself.
        int port = rowhouse.launcherPort();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port, from, 0)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream()
                    .write((methodAndPath
                                    + " HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: close\r\nContent-Length: 0\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
