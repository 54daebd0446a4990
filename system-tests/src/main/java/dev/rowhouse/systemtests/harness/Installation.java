package dev.rowhouse.systemtests.harness;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** A whole running Rowhouse, started through the real launcher. */
public final class Installation implements AutoCloseable {
    /** How long to wait for a condition. It only bounds a failure, so it is generous. */
    public static final Duration PATIENCE = Duration.ofMinutes(2);

    private static final Set<Integer> PORTS_GIVEN_OUT = ConcurrentHashMap.newKeySet();

    private final Launcher launcher;
    private final int port;
    private final boolean throwAway;
    private final Faults faults = new Faults(this);
    private volatile @Nullable Status lastStatus;
    private boolean shared;
    private int publicPort;

    private Installation(Launcher launcher, int port, boolean throwAway) {
        this.launcher = launcher;
        this.port = port;
        this.publicPort = port;
        this.throwAway = throwAway;
    }

    /** Like {@link #asShipped}, for a test: its JVMs spend as little as they can on themselves. */
    public static Installation throwAway(Map<String, String> settings) {
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("JAVA_TOOL_OPTIONS", String.join(" ", Checkout.CHEAP_JVM));
        return asShipped(environment);
    }

    /** Starts one on new data. Closing it, or the end of this JVM, stops it and deletes the data. */
    public static Installation asShipped(Map<String, String> environment) {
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

    /** The same installation, for a test that uses it beside others and so must not disturb it. */
    public Installation shared() {
        Installation view = new Installation(launcher, port, throwAway);
        view.publicPort = publicPort;
        view.lastStatus = lastStatus();
        view.shared = true;
        return view;
    }

    /** Fails a test that is about to disturb the tests beside it. */
    public void requireAlone() {
        if (shared) {
            throw new IllegalStateException("Other tests are using this installation; annotate the class with @Alone.");
        }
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

    /** Where a process listens, by its name in {@code status}. */
    public int portOf(String name) {
        return lastStatus().of(name).port();
    }

    public boolean isThrowAway() {
        return throwAway;
    }

    public Launcher launcher() {
        return launcher;
    }

    public Faults faults() {
        requireAlone();
        return faults;
    }

    public Sql sql() {
        return new Sql(lastStatus().databaseUrl());
    }

    public Status status() {
        Status status = status(launcher);
        lastStatus = status;
        return status;
    }

    /** Asking starts a JVM, so this reuses the last answer. Its ports hold, but its processes may have ended. */
    public Status lastStatus() {
        Status status = lastStatus;
        return status == null ? status() : status;
    }

    private static Status status(Launcher launcher) {
        return Status.parse(launcher.run("status", "--json").orThrow());
    }

    public Path logFile(String name) {
        return launcher.data().resolve("logs").resolve(name + ".log");
    }

    /** Returns once all is ready, with what the launcher printed. */
    public String up() {
        requireAlone();
        lastStatus = null;
        return launcher.run("up", "--detach", "--port=" + port).orThrow();
    }

    public void down() {
        requireAlone();
        launcher.run("down").orThrow();
    }

    public void awaitReady() {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(200))
                .pollDelay(Duration.ZERO)
                .until(() -> allListen() && status().allReady());
    }

    /** Far cheaper than {@link #status()}, which would take the processors from the process that is starting. */
    private boolean allListen() {
        return lastStatus().services().stream().allMatch(entry -> listens(entry.port()));
    }

    private static boolean listens(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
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
                .filter(PORTS_GIVEN_OUT::add)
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
