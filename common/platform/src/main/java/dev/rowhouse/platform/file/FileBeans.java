package dev.rowhouse.platform.file;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Chooses where files are kept. */
@Singleton
final class FileBeans {
    @Produces
    @Singleton
    Storage storage(@ConfigProperty(name = "rowhouse.files-directory") Path directory) {
        return new DiskStorage(directory);
    }
}
