package dev.rowhouse.files.storage;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Chooses where files are kept. */
@Singleton
final class FileBeans {
    @Produces
    @Singleton
    Storage storage(@ConfigProperty(name = "rowhouse.files-directory") Path directory, Config config) {
        Optional<String> bucket = config.getOptionalValue("rowhouse.s3-url", String.class);
        if (bucket.isEmpty()) {
            return new DiskStorage(directory);
        }
        if (!bucket.get().matches("https?://[^\\s?#@]+")) {
            throw new IllegalArgumentException("ROWHOUSE_S3_URL must be the bucket's http or https URL.");
        }
        return new S3Storage(
                bucket.get(),
                config.getOptionalValue("rowhouse.s3-region", String.class).orElse("us-east-1"),
                config.getValue("rowhouse.s3-access-key", String.class),
                config.getValue("rowhouse.s3-secret-key", String.class));
    }

    /** Refuses to start with settings that are wrong in form, rather than failing at the first upload. */
    void check(@Observes StartupEvent start, Storage storage) {}
}
