package dev.rowhouse.deploy.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import org.junit.jupiter.api.Test;

class EmbeddedRedisTest {
    @Test
    void answersOnlyAfterThePassword() throws IOException {
        try (TemporaryServer<RedisServer> redis = TemporaryServer.start(RedisServer::new);
                Socket socket = new Socket(
                        InetAddress.getLoopbackAddress(),
                        URI.create(redis.program().url()).getPort())) {
            String password = URI.create(redis.program().url()).getUserInfo().substring(1);
            socket.getOutputStream().write(("PING\r\nAUTH " + password + "\r\nPING\r\n").getBytes(UTF_8));
            BufferedReader replies = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));

            assertThat(replies.readLine()).startsWith("-NOAUTH");
            assertThat(replies.readLine()).isEqualTo("+OK");
            assertThat(replies.readLine()).isEqualTo("+PONG");
        }
    }
}
