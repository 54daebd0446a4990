package dev.rowhouse.files.image;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Makes thumbnails, one image at a time, in a process that runs only while there are images. A small file can make a
 * decoder take any amount of memory or time, and that must cost the service nothing.
 */
@Singleton
public final class Thumbnailer {
    private static final Logger LOG = Logger.getLogger(Thumbnailer.class);
    private static final Duration TIME_LIMIT = Duration.ofSeconds(45);
    private static final Duration IDLE_AFTER = Duration.ofSeconds(30);

    private final Vertx vertx;

    /** The only thread that uses the process. */
    private final WorkerExecutor thread;

    private @Nullable ThumbnailProcess process;
    private long idleTimer = -1;

    Thumbnailer(Vertx vertx) {
        this.vertx = vertx;
        this.thread = vertx.createSharedWorkerExecutor("thumbnails", 1);
    }

    /** Empty if the file cannot be decoded. Refuses one with too many pixels, by its header alone. */
    public Uni<Optional<Picture>> shrink(Path file, ImageType type) {
        return Async.uni(() -> thread.executeBlocking(() -> runInProcess(file, type), false))
                .invoke(Thumbnailer::checkPixels)
                .map(picture -> Optional.of(picture)
                        .filter(decoded -> !decoded.thumbnails().isEmpty()));
    }

    private Picture runInProcess(Path file, ImageType type) throws IOException {
        ThumbnailProcess running = process != null && process.isAlive() ? process : new ThumbnailProcess();
        process = running;
        long deadline = vertx.setTimer(TIME_LIMIT.toMillis(), timer -> running.kill());
        try {
            return running.shrink(file, type);
        } catch (IOException ended) {
            LOG.warnf("A %s image took too much memory or time to decode, and is kept as a plain file.", type);
            return stop();
        } finally {
            vertx.cancelTimer(deadline);
            vertx.cancelTimer(idleTimer);
            idleTimer = vertx.setTimer(IDLE_AFTER.toMillis(), timer -> thread.executeBlocking(this::stop, false));
        }
    }

    private Picture stop() {
        if (process != null) {
            process.kill();
            process = null;
        }
        return Picture.UNREADABLE;
    }

    private static void checkPixels(Picture picture) {
        if (picture.pixels() > Limits.IMAGE_PIXELS) {
            throw ErrorCode.ERROR_INVALID_FILE.because("The image is " + picture.width() + " by " + picture.height()
                    + " pixels, and may have " + Limits.IMAGE_PIXELS / 1_000_000
                    + " million at most. Scale it down, or upload it in a ZIP file.");
        }
    }
}
