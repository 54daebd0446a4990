package dev.rowhouse.platform.caller;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;

/**
 * Which key of which API token an actor showed.
 *
 * @param generation a new number each time the token's key is rotated
 */
public record ApiKey(long tokenId, long generation) {
    /** One reply for a key that never was and for one that has ended, however it did. */
    public static RowhouseException refused() {
        return ErrorCode.ERROR_TOKEN_DOES_NOT_EXIST.because(
                "No API token has this key. It may have expired, or been rotated or deleted.");
    }
}
