package dev.rowhouse.rows.read;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.order.Ordering;
import dev.rowhouse.model.order.Position;
import dev.rowhouse.platform.Secrets;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Turns a place in a listing into the text of {@code cursor}, and back. It is encrypted, so what comes back is genuine. */
@Singleton
record Cursors(Secrets secrets) {
    /** @param count the listing's count when its first page was read */
    record Cursor(String ordering, Position position, long count) {}

    String write(Ordering ordering, Position position, long count) {
        return secrets.encrypt(Json.write(new Cursor(ordering.fingerprint(), position, count)));
    }

    /** The empty text is the start. */
    Optional<Cursor> read(String text, Ordering ordering) {
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Cursor cursor = open(text);
        if (!cursor.ordering().equals(ordering.fingerprint())) {
            throw ErrorCode.ERROR_INVALID_CURSOR.because(
                    "This cursor is for another order, or a field in its order has changed. Start again with an empty cursor.");
        }
        return Optional.of(cursor);
    }

    private Cursor open(String text) {
        try {
            return Json.read(secrets.decrypt(text), Cursor.class);
        } catch (RuntimeException unreadable) {
            throw ErrorCode.ERROR_INVALID_CURSOR.because(
                    "This is not a cursor that Rowhouse gave. Pass next_cursor as it came, or an empty cursor to start.");
        }
    }
}
