package dev.rowhouse.deploy.data;

import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Where each part of one installation lives on disk. */
public record DataDirectory(Path root) {

    /** Names the directory without touching it. Links are resolved, since processes are recognised by this path. */
    public static DataDirectory at(Path path) throws IOException {
        return new DataDirectory(
                Files.exists(path) ? path.toRealPath() : path.toAbsolutePath().normalize());
    }

    /** Makes the directory if need be, and closes it to other users. */
    public static DataDirectory create(Path path) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new LaunchException(path + " is a file, so it cannot be the data directory.");
        }
        Files.createDirectories(path);
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        DataDirectory data = at(path);
        Files.createDirectories(data.logs());
        Files.createDirectories(data.run());
        Files.createDirectories(data.executables());
        return data;
    }

    public Path postgres() {
        return root.resolve("postgres");
    }

    /** Uploads and exports, in a folder for each tenant. */
    public Path files() {
        return root.resolve("files");
    }

    public Path secrets() {
        return root.resolve("secrets.json");
    }

    /** The unpacked Postgres and Redis. */
    public Path executables() {
        return root.resolve("embedded");
    }

    /** Files that the next start writes again if they are missing. */
    public Path run() {
        return root.resolve("run");
    }

    public Path logs() {
        return root.resolve("logs");
    }

    public LogFile log(String name) {
        return new LogFile(logs().resolve(name + ".log"));
    }

    /** The JVM argument that marks a service as belonging to this installation. */
    public String marker() {
        return "-Drowhouse.home=" + root;
    }
}
