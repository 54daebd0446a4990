package dev.rowhouse.systemtests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Does to an installation's processes what a crash or a hang would. They are named as in {@code status}. */
public final class Faults {
    private final Installation installation;
    private final List<ProcessHandle> paused = new ArrayList<>();
    private boolean disturbed;
    private Runnable beforeFault = () -> {};
    private Runnable nextWork = () -> {};

    Faults(Installation installation) {
        this.installation = installation;
    }

    /** {@code kill -9}. The supervisor starts the process again. */
    public void kill(String name) {
        kill(List.of(status().of(name).process()));
    }

    /** Kills the process and keeps it dead until {@link #resume()}, by pausing the supervisor. */
    public void keepDown(String name) {
        Status status = status();
        pause(status.supervisor());
        kill(List.of(status.of(name).process()));
    }

    /** Leaves all the other processes running as orphans. */
    public void killSupervisor() {
        kill(List.of(status().supervisor()));
    }

    public void killEverything() {
        kill(status().allProcesses());
    }

    /** {@code SIGSTOP}: connections stay open and new ones are accepted, but nothing is answered. */
    public void pause(String... names) {
        Status status = status();
        Stream.of(names)
                .map(name -> status.of(name).process())
                .flatMap(process -> Stream.concat(Stream.of(process), process.children()))
                .forEach(this::pause);
    }

    /** Ends all connections to Postgres or to Redis, or those that a service has to Postgres. */
    public void cutConnections(String name) {
        Status status = status();
        announce();
        if (name.equals("redis")) {
            cutRedisConnections(status.of(name).port());
        } else {
            installation
                    .sql()
                    .execute(
                            "select pg_terminate_backend(pid) from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid() and application_name like ?",
                            name.equals("postgres") ? "%" : name + "%");
        }
    }

    /** Finding a process takes a while. This is for work that must still be under way when the fault strikes. */
    public void justBeforeNext(Runnable work) {
        nextWork = work;
    }

    /** Continues all that was paused. */
    public void resume() {
        paused.forEach(process -> signal(process, "CONT"));
        paused.clear();
    }

    /** Brings the installation back to full health, whatever was done to it here. */
    public void heal() {
        if (disturbed) {
            resume();
            if (!installation.lastStatus().isSupervised()) {
                installation.up();
            }
            installation.awaitReady();
            disturbed = false;
        }
    }

    /** False for a zombie too, which {@link ProcessHandle#isAlive()} takes for living. */
    public static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    void announceTo(Runnable listener) {
        beforeFault = listener;
    }

    private Status status() {
        Status last = installation.lastStatus();
        return last.allRunning() ? last : installation.status();
    }

    private void announce() {
        beforeFault.run();
        nextWork.run();
        nextWork = () -> {};
        disturbed = true;
    }

    private void cutRedisConnections(int port) {
        try (Socket redis = new Socket(InetAddress.getLoopbackAddress(), port)) {
            String password = new ObjectMapper()
                    .readTree(installation
                            .launcher()
                            .data()
                            .resolve("secrets.json")
                            .toFile())
                    .required("redis_password")
                    .asText();
            redis.getOutputStream()
                    .write(("AUTH " + password + "\r\nCLIENT KILL TYPE normal\r\nQUIT\r\n").getBytes(UTF_8));
            String answers = new String(redis.getInputStream().readAllBytes(), UTF_8);
            if (answers.contains("-")) {
                throw new IllegalStateException("Redis answered " + answers);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void pause(ProcessHandle process) {
        announce();
        paused.add(process);
        signal(process, "STOP");
    }

    private void kill(List<ProcessHandle> processes) {
        announce();
        processes.forEach(ProcessHandle::destroyForcibly);
        await().atMost(Installation.PATIENCE).until(() -> processes.stream().noneMatch(Faults::isRunning));
    }

    private static void signal(ProcessHandle process, String signal) {
        try {
            Process kill = new ProcessBuilder("/bin/sh", "-c", "kill -" + signal + " " + process.pid()).start();
            if (kill.onExit().join().exitValue() != 0 && isRunning(process)) {
                throw new IllegalStateException("SIG" + signal + " could not be sent to " + process.pid() + ".");
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
