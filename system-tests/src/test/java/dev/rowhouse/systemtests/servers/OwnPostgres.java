package dev.rowhouse.systemtests.servers;

import static java.nio.file.StandardOpenOption.APPEND;

import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A Postgres server with TLS, whose settings a test may change. */
public record OwnPostgres(String control, Path data, int port) implements AutoCloseable {
    /** Has every character that a URL's password may hold unescaped, and some that people leave unescaped. */
    public static final String PASSWORD = "s3cret+=$$!&'()*,;:~._-?#";

    /** @param admitted lines of pg_hba.conf */
    public static OwnPostgres start(Installation binaries, Certificates certificates, String admitted)
            throws IOException {
        Path folder = certificates.folder();
        OwnPostgres server = new OwnPostgres(
                Programs.bundled(binaries, "pg_ctl"), folder.resolve("primary"), Installation.freePort());
        server.control("initdb", "--options=--username=postgres --auth=trust --encoding=UTF8 --no-sync");
        Files.writeString(
                server.data.resolve("pg_hba.conf"), "host all,replication postgres 127.0.0.1/32 trust\n" + admitted);
        server.configure(
                """
                listen_addresses = '127.0.0.1'
                unix_socket_directories = ''
                fsync = off
                ssl = on
                ssl_cert_file = '%s'
                ssl_key_file = '%s'
                ssl_ca_file = '%s'
                """.formatted(certificates.of("server"), certificates.keyOf("server"), certificates.of("authority")));
        return server.start();
    }

    /** As the superuser. */
    public Sql sql(String database) {
        return new Sql("postgresql://postgres:unused@127.0.0.1:" + port + "/" + database);
    }

    public void addUser(String name) {
        sql("postgres").execute("create role " + name + " login createdb password $p$" + PASSWORD + "$p$");
    }

    /** Restarts this server, to copy its files. */
    public OwnPostgres startStandby() throws IOException {
        OwnPostgres standby = new OwnPostgres(control, data.resolveSibling("standby"), Installation.freePort());
        control("stop", "--mode=fast");
        Programs.run(data, "cp", "-Rp", data.toString(), standby.data.toString());
        start();
        Files.createFile(standby.data.resolve("standby.signal"));
        standby.configure("primary_conninfo = 'host=127.0.0.1 user=postgres port=" + port + "'\n");
        return standby.start();
    }

    /** Ends it as a crash would. */
    @Override
    public synchronized void close() {
        try {
            if (Files.exists(data.resolve("postmaster.pid"))) {
                control("stop", "--mode=immediate");
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private OwnPostgres start() throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        control("start", "--log=" + data + ".log", "--options=-p " + port);
        return this;
    }

    private void configure(String lines) throws IOException {
        Files.writeString(data.resolve("postgresql.conf"), lines, APPEND);
    }

    private void control(String action, String... options) throws IOException {
        var command = Stream.concat(Stream.of(control, action, "--pgdata=" + data), Stream.of(options));
        Programs.run(data.getParent(), command.toArray(String[]::new));
    }
}
