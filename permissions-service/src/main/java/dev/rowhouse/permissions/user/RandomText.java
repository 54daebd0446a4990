package dev.rowhouse.permissions.user;

import static java.util.stream.Collectors.joining;

import java.security.SecureRandom;

/** Text that nobody can guess, and that survives being copied: letters and digits only. */
public final class RandomText {
    private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private static final SecureRandom RANDOM = new SecureRandom();

    private RandomText() {}

    public static String of(int length) {
        return RANDOM.ints(length, 0, ALPHABET.length())
                .mapToObj(index -> String.valueOf(ALPHABET.charAt(index)))
                .collect(joining());
    }
}
