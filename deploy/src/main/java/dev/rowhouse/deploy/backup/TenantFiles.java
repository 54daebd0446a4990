package dev.rowhouse.deploy.backup;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** Where a tenant's uploaded files are, each under a key such as {@code attachments/NAME}. */
public interface TenantFiles {
    /** Empty if there is no such file. */
    Optional<Content> read(String key) throws IOException;

    /** Replaces any file that has the key. It is durable once this returns. */
    void write(String key, InputStream bytes) throws IOException;

    record Content(long size, InputStream bytes) {}
}
