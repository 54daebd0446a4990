package dev.rowhouse.systemtests.harness;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** A whole running Rowhouse, started through the real launcher. */
public final class Installation implements AutoCloseable {
    /** How long to wait for a condition. It only bounds a failure, so it is generous. */
    public static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Launcher launcher;
    private final int port;
    private final boolean throwAway;
    private final Faults faults = new Faults(this);
    private @Nullable Sql sql;
    private int publicPort;

    private Installation(Launcher launcher, int port, boolean throwAway) {
        this.launcher = launcher;
        this.port = port;
        this.publicPort = port;
        this.throwAway = throwAway;
    }

    /** Starts one on new data. Closing it, or the end of this JVM, stops it and deletes the data. */
    public static Installation throwAway(Map<String, String> environment) {
        try {
            // The space in the name keeps every run honest about such paths.
            Path data = Files.createTempDirectory("rowhouse trial-");
            Installation installation = new Installation(new Launcher(data, environment), freePort(), true);
            Runtime.getRuntime().addShutdownHook(new Thread(installation::close));
            installation.up();
            return installation;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Uses one that is running, and leaves it running. The environment applies if it has to be started again. */
    public static Installation runningIn(Path data, Map<String, String> environment) {
        Launcher launcher = new Launcher(data, environment);
        Status status = status(launcher);
        if (status.supervisorPid() == null) {
            throw new IllegalStateException("Rowhouse is not running in " + data + ".");
        }
        return new Installation(launcher, status.of("gateway").port(), false);
    }

    /** From now on it is reached through a balancer. Faults would hit only one replica, so each is announced first. */
    public Installation behind(int balancerPort, Runnable beforeFault) {
        publicPort = balancerPort;
        faults.announceTo(beforeFault);
        return this;
    }

    public String url() {
        return "http://127.0.0.1:" + publicPort;
    }

    public int port() {
        return publicPort;
    }

    /** Where the launcher's own gateway listens, past any balancer. */
    public int launcherPort() {
        return port;
    }

    public boolean isThrowAway() {
        return throwAway;
    }

    public Launcher launcher() {
        return launcher;
    }

    public Faults faults() {
        return faults;
    }

    public Sql sql() {
        if (sql == null) {
            sql = new Sql(status().databaseUrl());
        }
        return sql;
    }

    public Status status() {
        return status(launcher);
    }

    private static Status status(Launcher launcher) {
        return Status.parse(launcher.run("status", "--json").orThrow());
    }

    public Path logFile(String name) {
        return launcher.data().resolve("logs").resolve(name + ".log");
    }

    /** Returns once all is ready, with what the launcher printed. */
    public String up() {
        sql = null;
        return launcher.run("up", "--detach", "--port=" + port).orThrow();
    }

    public void down() {
        launcher.run("down").orThrow();
    }

    public void awaitReady() {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(500))
                .pollDelay(Duration.ZERO)
                .until(this::status, Status::allReady);
    }

    @Override
    public synchronized void close() {
        faults.resume();
        if (throwAway && Files.exists(launcher.data())) {
            down();
            try {
                PathUtils.deleteDirectory(launcher.data());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    /** Below the ephemeral range, so that no outgoing connection takes it while the gateway is down. */
    public static int freePort() {
        return ThreadLocalRandom.current()
                .ints(1_000, 10_000, 20_000)
                .filter(Installation::isFree)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
