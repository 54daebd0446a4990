package dev.rowhouse.platform.file;

import java.nio.file.Path;
import jakarta.enterprise.inject.Produces;

/** Chooses where files are kept. */
@Singleton
final class FileBeans {
    @Produces
    @Singleton
    Storage storage(@ConfigProperty(name = "rowhouse.files-directory") Path directory) {
        return new DiskStorage(directory);
    }
}
