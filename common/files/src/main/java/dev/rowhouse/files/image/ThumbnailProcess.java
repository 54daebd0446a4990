package dev.rowhouse.files.image;

import static java.util.stream.Collectors.joining;

import dev.rowhouse.model.file.Thumbnail;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A running {@link ThumbnailWorker}. It ends by itself when this process does. Every method but {@link #kill} blocks. */
final class ThumbnailProcess {
    /** One class from each library that it needs. */
    private static final List<Class<?>> LIBRARIES = List.of(
            ThumbnailWorker.class,
            Thumbnail.class,
            com.twelvemonkeys.image.ResampleOp.class,
            com.twelvemonkeys.io.FileUtil.class,
            com.twelvemonkeys.lang.Validate.class,
            com.twelvemonkeys.imageio.ImageReaderBase.class,
            com.twelvemonkeys.imageio.metadata.Directory.class,
            com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi.class,
            com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi.class);

    private static final List<String> FLAGS = List.of(
            "-Xms16m",
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-UsePerfData",
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "-Djava.awt.headless=true");

    private final Process process;
    private final DataInputStream answers;
    private final DataOutputStream questions;

    ThumbnailProcess() throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(FLAGS);
        command.addAll(List.of(
                "-cp",
                LIBRARIES.stream().map(ThumbnailProcess::jarOf).collect(joining(File.pathSeparator)),
                ThumbnailWorker.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        // It reads strangers' files, and has no use for the service's secrets.
        builder.environment().keySet().removeIf(name -> !name.matches("LANG|LC_.*|LD_LIBRARY_PATH"));
        process = builder.start();
        answers = new DataInputStream(process.getInputStream());
        questions = new DataOutputStream(process.getOutputStream());
        Picture.readFrom(answers); // It says that it is ready.
    }

    /** @throws IOException if the process ends instead of answering */
    Picture shrink(Path file, ImageType type) throws IOException {
        questions.writeUTF(file.toAbsolutePath().toString());
        questions.writeUTF(type.name());
        questions.flush();
        return Picture.readFrom(answers);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    void kill() {
        process.destroyForcibly();
    }

    private static String jarOf(Class<?> type) {
        try {
            return Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString();
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
