package dev.rowhouse.deploy.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataDirectoryTest {
    private DataDirectory data;

    @BeforeEach
    void create(@TempDir Path folder) throws IOException {
        data = DataDirectory.create(folder.resolve("data"));
    }

    @Test
    void onlyTheOwnerCanReadSecrets() throws IOException {
        GeneratedSecrets.loadOrGenerate(data);

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.root())))
                .isEqualTo("rwx------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.secrets())))
                .isEqualTo("rw-------");
    }

    @Test
    void secretsAreGeneratedOnceForEachInstallation(@TempDir Path other) throws IOException {
        GeneratedSecrets first = GeneratedSecrets.loadOrGenerate(data);

        assertThat(first.secretKey()).matches("[0-9a-f]{64}");
        assertThat(GeneratedSecrets.loadOrGenerate(data)).isEqualTo(first);
        assertThat(GeneratedSecrets.loadOrGenerate(DataDirectory.create(other)).secretKey())
                .isNotEqualTo(first.secretKey());
    }

    @Test
    void lostSecretsAreNotReplacedBesideADatabase() throws IOException {
        Files.createDirectory(data.postgres());

        assertThatThrownBy(() -> GeneratedSecrets.loadOrGenerate(data)).hasMessageContaining("secrets.json is missing");
    }

    @Test
    void portsAreRememberedUnlessTaken() throws IOException {
        InternalPorts first = InternalPorts.assign(data, List.of("kept", "taken"), 8080);

        try (ServerSocket squatter = new ServerSocket(first.of("taken"), 1, InetAddress.getLoopbackAddress())) {
            InternalPorts second = InternalPorts.assign(data, List.of("kept", "taken"), 8080);

            assertThat(second.of("kept")).isEqualTo(first.of("kept"));
            assertThat(second.of("taken")).isNotEqualTo(squatter.getLocalPort());
        }
    }

    @Test
    void aLogIsFollowedInWholeLines() throws IOException {
        LogFile log = data.log("example");
        List<String> seen = new ArrayList<>();

        Files.writeString(log.path(), "één\ntw");
        long position = log.readFrom(0, seen::add);
        Files.writeString(log.path(), "ee\ndrie\n", StandardOpenOption.APPEND);
        log.readFrom(position, seen::add);

        assertThat(seen).containsExactly("één", "twee", "drie");
        assertThat(log.lastLines(2)).containsExactly("twee", "drie");
    }
}
