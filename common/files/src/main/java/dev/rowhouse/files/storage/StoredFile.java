package dev.rowhouse.files.storage;

import dev.rowhouse.platform.tenant.Tenant;
import java.util.regex.Pattern;

/**
 * A file in the {@link FileStore}. As JSON it can be part of a job's parameters or report.
 *
 * @param key a folder and a name, both chosen by Rowhouse
 */
public record StoredFile(String tenant, String key) {
    private static final Pattern PATH = Pattern.compile("[\\w-]+/[a-z_]+/[\\w-][\\w.-]*");

    public StoredFile {
        if (!PATH.matcher(tenant + "/" + key).matches()) {
            throw new IllegalArgumentException("Not a file's key: " + key);
        }
    }

    /** A file of the bound tenant. */
    public static StoredFile of(String key) {
        return new StoredFile(Tenant.current().id(), key);
    }

    String path() {
        return tenant + "/" + key;
    }
}
