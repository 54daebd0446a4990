package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.SaltedHash;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;

/** Hashes and checks the passwords of shared views, on a worker thread. */
public final class ViewPasswords {
    public static final int LONGEST = 256;
    private static final int SHORTEST = 8;

    private ViewPasswords() {}

    /** @throws InvalidValueException if this cannot be a password */
    public static String check(JsonNode input) {
        String password = JsonValues.text(input, LONGEST);
        if (password.length() < SHORTEST) {
            throw new InvalidValueException("min_length", "A password needs at least " + SHORTEST + " characters.");
        }
        return password;
    }

    public static Uni<String> hash(String password) {
        return Async.onWorker(() -> SaltedHash.of(password));
    }

    public static Uni<Boolean> match(String password, String hash) {
        return Async.onWorker(() -> SaltedHash.matches(password, hash));
    }
}
