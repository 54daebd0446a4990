package dev.rowhouse.systemtests.deployment;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;

/**
 * A database as a hosting provider gives it: its owner is no superuser, and the settings are the defaults. The server
 * is Debian's PostgreSQL 15 where that is installed, and otherwise the embedded one.
 */
record OperatorsPostgres(String url, Runnable stop) {
    private static final Path DEBIAN = Path.of("/usr/lib/postgresql/15/bin");

    static OperatorsPostgres start(Installation embedded) throws IOException {
        if (!Files.exists(DEBIAN.resolve("initdb"))) {
            return new OperatorsPostgres(newDatabase(embedded.sql()), () -> {});
        }
        Path home = Files.createTempDirectory("rowhouse-postgres-");
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxrwxrwx"));
        String data = "--pgdata=" + home.resolve("data");
        int port = Installation.freePort();
        // Two replicas of six services need more than the default of 100 connections.
        String options = "-p " + port + " -k '' -h 127.0.0.1 -N 300";
        run(home, "initdb", data, "--username=postgres", "--auth=trust", "--locale=C.UTF-8", "--no-sync");
        run(home, "pg_ctl", data, "--log=" + home.resolve("log"), "--options=" + options, "start");
        Sql superuser = new Sql("postgresql://postgres:unused@127.0.0.1:" + port + "/postgres");
        return new OperatorsPostgres(newDatabase(superuser), () -> stop(home, data));
    }

    private static String newDatabase(Sql superuser) {
        String name = "hosted_" + UUID.randomUUID().toString().replace("-", "");
        String password = UUID.randomUUID().toString();
        superuser.execute("create role " + name + " login createdb password '" + password + "'");
        superuser.execute("create database " + name + " owner " + name);
        return "postgresql://%s:%s@127.0.0.1:%d/%s"
                .formatted(name, password, URI.create(superuser.databaseUrl()).getPort(), name);
    }

    private static void stop(Path home, String data) {
        try {
            run(home, "pg_ctl", data, "--mode=immediate", "stop");
            PathUtils.deleteDirectory(home);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void run(Path home, String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("setpriv", "--reuid=postgres", "--regid=postgres", "--clear-groups"));
        }
        command.add(DEBIAN.resolve(program).toString());
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
}
