package dev.rowhouse.deploy.embedded;

import dev.rowhouse.deploy.error.LaunchException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Executables that travel inside the launcher's libraries. */
final class Bundled {
    private Bundled() {}

    static InputStream open(String name) {
        InputStream resource = Bundled.class.getResourceAsStream("/" + name);
        if (resource == null) {
            throw new LaunchException(name + " is not in this build, which was made for another platform.");
        }
        return new BufferedInputStream(resource);
    }

    static void copyExecutable(InputStream content, Path file) throws IOException {
        Files.copy(content, file);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
