package dev.rowhouse.deploy.backup;

import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/** A tenant's folder on this machine's disk. */
public record FolderFiles(Path folder) implements TenantFiles {
    @Override
    public Optional<Content> read(String key) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new LaunchException(folder + " is not a folder.");
        }
        Path file = folder.resolve(key);
        return Files.exists(file)
                ? Optional.of(new Content(Files.size(file), Files.newInputStream(file)))
                : Optional.empty();
    }

    @Override
    public void write(String key, InputStream bytes) throws IOException {
        Path file = folder.resolve(key);
        Files.createDirectories(file.resolveSibling(""));
        Files.copy(bytes, file, StandardCopyOption.REPLACE_EXISTING);
        try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }
}
