package dev.rowhouse.rows.file.location;

import java.io.IOException;

/** A file is too damaged, or too intricate, for all its metadata to be found. */
final class UnreadableMetadataException extends IOException {
    private static final long serialVersionUID = 1;

    static void throwIf(boolean unreadable) throws UnreadableMetadataException {
        if (unreadable) {
            throw new UnreadableMetadataException();
        }
    }
}
