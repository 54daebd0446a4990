package dev.rowhouse.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A password's hash, as Baserow too stores it: {@code pbkdf2_sha256$iterations$salt$hash}. Slow on purpose. */
public final class SaltedHash {
    private static final int ITERATIONS = 600_000;
    private static final SecureRandom RANDOM = new SecureRandom();

    private SaltedHash() {}

    public static String of(String password) {
        String salt =
                HexFormat.of().toHexDigits(RANDOM.nextLong()) + HexFormat.of().toHexDigits(RANDOM.nextLong());
        return hash(password, ITERATIONS, salt);
    }

    public static boolean matches(String password, String hash) {
        String[] parts = hash.split("\\$", -1);
        return MessageDigest.isEqual(
                hash.getBytes(UTF_8),
                hash(password, Integer.parseInt(parts[1]), parts[2]).getBytes(UTF_8));
    }

    private static String hash(String password, int iterations, String salt) {
        try {
            byte[] hash = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(password.toCharArray(), salt.getBytes(UTF_8), iterations, 256))
                    .getEncoded();
            return String.join(
                    "$",
                    "pbkdf2_sha256",
                    Integer.toString(iterations),
                    salt,
                    Base64.getEncoder().encodeToString(hash));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
