package dev.rowhouse.deploy.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * Keeps a data directory to one supervisor. The kernel releases the lock however its holder ends.
 *
 * <p>Two bytes of one file are locked. The first is ownership. The second is taken once the {@link RunState} is
 * written, and is the only one that onlookers test: so they never get in the way of a start, nor read an old state.
 */
public final class SupervisorLock implements AutoCloseable {
    private static final long OWNED = 0;
    private static final long ANNOUNCED = 1;

    private final FileChannel channel;

    private SupervisorLock(FileChannel channel) {
        this.channel = channel;
    }

    public static Optional<SupervisorLock> tryAcquire(DataDirectory data) throws IOException {
        FileChannel channel = FileChannel.open(file(data), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock(OWNED, 1, false) == null) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(new SupervisorLock(channel));
    }

    public void announce() throws IOException {
        channel.lock(ANNOUNCED, 1, false);
    }

    /** Not for the holder to call: closing any descriptor of a file drops all of a process's locks on it. */
    static boolean isAnnounced(DataDirectory data) {
        try (FileChannel channel = FileChannel.open(file(data), StandardOpenOption.READ)) {
            return channel.tryLock(ANNOUNCED, 1, true) == null;
        } catch (NoSuchFileException neverStarted) {
            return false;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static Path file(DataDirectory data) {
        return data.run().resolve("supervisor.lock");
    }
}
