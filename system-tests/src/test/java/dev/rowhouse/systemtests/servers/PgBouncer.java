package dev.rowhouse.systemtests.servers;

import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The system's PgBouncer with Debian's settings: session mode, 20 connections a database, and 100 clients. */
public record PgBouncer(Process process, int port, String user) implements AutoCloseable {
    public static PgBouncer before(OwnPostgres postgres, String user) throws IOException {
        String program = Programs.installed("pgbouncer");
        Path folder = postgres.data().getParent();
        int port = Installation.freePort();
        Files.writeString(folder.resolve("userlist.txt"), "\"" + user + "\" \"" + OwnPostgres.PASSWORD + "\"\n");
        Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = md5
                auth_file = userlist.txt
                """.formatted(postgres.port(), port));
        return new PgBouncer(Programs.serve(folder, port, program, "pgbouncer.ini"), port, user);
    }

    public String url(String database) {
        return "postgresql://%s:%s@127.0.0.1:%d/%s".formatted(user, OwnPostgres.PASSWORD, port, database);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
