package dev.rowhouse.deploy.backup;

/** Where a tenant's uploaded files are, each under a key such as {@code attachments/NAME}. */
public interface TenantFiles {
    /** Empty if there is no such file. */
    Optional<Content> read(String key) throws IOException;

    /** Replaces any file that has the key. It is durable once this returns. */
    void write(String key, InputStream bytes) throws IOException;

    record Content(long size, InputStream bytes) {}
}
