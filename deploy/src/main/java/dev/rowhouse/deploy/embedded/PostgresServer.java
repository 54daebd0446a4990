package dev.rowhouse.deploy.embedded;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.GeneratedSecrets;
import dev.rowhouse.deploy.data.PrivateFiles;
import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.process.OwnProcesses;
import dev.rowhouse.deploy.process.Processes;
import dev.rowhouse.deploy.process.Program;
import dev.rowhouse.deploy.process.Shutdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.postgresql.ds.PGSimpleDataSource;

/** The embedded Postgres: durable, behind a password, and reachable only over loopback. */
public final class PostgresServer implements Program {
    public static final String NAME = "postgres";

    private static final String SUPERUSER = "postgres";
    private static final String DATABASE = "rowhouse";
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=" + LOOPBACK,
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "max_connections=300",
            "shared_buffers=256MB",
            "max_wal_size=2GB",
            "timezone=UTC",
            "log_line_prefix=%m [%p] %q[%a] ");

    private final DataDirectory data;
    private final PostgresBinaries binaries;
    private final int port;
    private final String password;

    public PostgresServer(DataDirectory data, int port, GeneratedSecrets secrets) {
        this.data = data;
        this.binaries = new PostgresBinaries(data);
        this.port = port;
        this.password = secrets.postgresPassword();
    }

    public String url() {
        return "postgresql://%s:%s@%s:%d/%s".formatted(SUPERUSER, password, LOOPBACK, port, DATABASE);
    }

    /** Connects as the superuser to the database that {@link #url()} names. */
    public Connection connect() throws SQLException {
        return connect(DATABASE);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int port() {
        return port;
    }

    @Override
    public Shutdown shutdown() {
        return Shutdown.POSTGRES;
    }

    @Override
    public ProcessBuilder prepare() throws IOException {
        stopLeftovers(data);
        Folders.buildIfMissing(data.postgres(), this::initialise);
        List<String> arguments = new ArrayList<>(List.of("-D", data.postgres().toString(), "-p", String.valueOf(port)));
        SETTINGS.forEach(setting -> arguments.addAll(List.of("-c", setting)));
        return binaries.command("postgres", arguments).directory(data.root().toFile());
    }

    @Override
    public boolean isReady() {
        try (Connection connection = connect("postgres")) {
            return !connection.isClosed();
        } catch (SQLException notYet) {
            return false;
        }
    }

    @Override
    public void onReady() {
        try (Connection connection = connect("postgres");
                Statement statement = connection.createStatement()) {
            if (!statement
                    .executeQuery("select from pg_database where datname = '" + DATABASE + "'")
                    .next()) {
                statement.execute("create database " + DATABASE);
            }
        } catch (SQLException failure) {
            throw new LaunchException(
                    "The database " + DATABASE + " could not be made: " + failure.getMessage(), failure);
        }
    }

    /** Ends what an earlier Postgres left running. Only then is it safe to remove the file that guards its data. */
    public static void stopLeftovers(DataDirectory data) throws IOException {
        Path pidFile = data.postgres().resolve("postmaster.pid");
        Path executables = new PostgresBinaries(data).folder();
        String postmasterPid = Files.exists(pidFile)
                ? Files.readString(pidFile).lines().findFirst().orElse("")
                : "";
        // Only the postmaster is asked politely: to its helpers the same signal means other things.
        Shutdown.POSTGRES.stop(OwnProcesses.runningFrom(executables).stream()
                .filter(process -> postmasterPid.equals(String.valueOf(process.pid())))
                .toList());
        for (var left = OwnProcesses.runningFrom(executables);
                !left.isEmpty();
                left = OwnProcesses.runningFrom(executables)) {
            Processes.kill(left);
        }
        Files.deleteIfExists(pidFile);
    }

    private void initialise(Path folder) throws IOException {
        Path passwordFile = data.run().resolve("initdb-password");
        PrivateFiles.write(passwordFile, password);
        try {
            List<String> arguments = List.of(
                    "--pgdata=" + folder,
                    "--username=" + SUPERUSER,
                    "--pwfile=" + passwordFile,
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    // Under plain C, pg_trgm makes no trigrams of text that is not ASCII.
                    "--locale=C.UTF-8");
            Processes.Outcome outcome = Processes.run(binaries.command("initdb", arguments));
            if (!outcome.succeeded()) {
                throw new LaunchException("Postgres could not set up " + data.postgres() + ":\n" + outcome.output());
            }
        } finally {
            Files.delete(passwordFile);
        }
    }

    private Connection connect(String database) throws SQLException {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl("jdbc:postgresql://%s:%d/%s".formatted(LOOPBACK, port, database));
        source.setApplicationName("launcher");
        source.setSslMode("disable");
        source.setSocketTimeout(3);
        Connection connection = source.getConnection(SUPERUSER, password);
        // The timeout is for a server that hangs at sign-in. Statements may take as long as they need.
        connection.setNetworkTimeout(Runnable::run, 0);
        return connection;
    }
}
