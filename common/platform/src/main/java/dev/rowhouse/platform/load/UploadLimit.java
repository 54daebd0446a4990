package dev.rowhouse.platform.load;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How large an uploaded file may be. */
@Singleton
public final class UploadLimit {
    /** What a body may hold beside its file. */
    public static final int OTHER_BYTES = 1 << 20;

    private final long accountBytes;
    private final long visitorBytes;

    UploadLimit(
            @ConfigProperty(name = "rowhouse.upload-megabytes", defaultValue = "2048") long megabytes,
            @ConfigProperty(name = "rowhouse.form-upload-megabytes", defaultValue = "100") long formMegabytes) {
        this.accountBytes = megabytes << 20;
        this.visitorBytes = Math.min(megabytes, formMegabytes) << 20;
    }

    public static RowhouseException exceeded(long bytes) {
        return ErrorCode.ERROR_FILE_SIZE_TOO_LARGE.because("A file may have " + (bytes >> 20) + " MiB at most.");
    }

    public long bytes() {
        return accountBytes;
    }

    /** For a shared form, which needs no account. */
    public long formBytes() {
        return visitorBytes;
    }
}
