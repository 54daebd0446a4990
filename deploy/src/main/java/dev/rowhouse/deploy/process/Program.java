package dev.rowhouse.deploy.process;

import java.io.IOException;

/** Something that the supervisor keeps running: Postgres, Redis or a service. */
public interface Program {
    String LOOPBACK = "127.0.0.1";

    String name();

    /** The address at which this machine reaches it. */
    default String host() {
        return LOOPBACK;
    }

    int port();

    /** Does whatever must precede a start, the first or a later one, and returns the command to run. */
    ProcessBuilder prepare() throws IOException;

    boolean isReady();

    /** Runs when the program first becomes ready, before anything that depends on it starts. */
    default void onReady() {}

    default Shutdown shutdown() {
        return Shutdown.ORDINARY;
    }
}
