package dev.rowhouse.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The keys of an installation, each derived from its one secret, so that an operator keeps only that. */
@Singleton
public final class Secrets {
    private static final int SHORTEST_SECRET = 32;
    private static final int NONCE_BYTES = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final SecretKey tokenKey;
    private final SecretKey storageKey;
    private final String serviceCredential;

    public Secrets(@ConfigProperty(name = "rowhouse.secret-key") String secret) {
        if (secret.length() < SHORTEST_SECRET) {
            throw new IllegalArgumentException(
                    "ROWHOUSE_SECRET_KEY needs at least " + SHORTEST_SECRET + " characters.");
        }
        tokenKey = new SecretKeySpec(derive(secret, "tokens"), "HmacSHA256");
        storageKey = new SecretKeySpec(derive(secret, "storage"), "AES");
        serviceCredential = HexFormat.of().formatHex(derive(secret, "services"));
    }

    public SecretKey tokenKey() {
        return tokenKey;
    }

    public String serviceCredential() {
        return serviceCredential;
    }

    public boolean isServiceCredential(@Nullable String offered) {
        return offered != null && MessageDigest.isEqual(offered.getBytes(UTF_8), serviceCredential.getBytes(UTF_8));
    }

    /** A signature of the text, fit for a URL. The text must hold a space, so that it cannot pass for part of a JWT. */
    public String sign(String text) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(hmac(tokenKey, text));
    }

    public String encrypt(String text) {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        byte[] sealed = crypt(Cipher.ENCRYPT_MODE, nonce, text.getBytes(UTF_8));
        return HexFormat.of().formatHex(nonce) + HexFormat.of().formatHex(sealed);
    }

    public String decrypt(String encrypted) {
        byte[] nonce = HexFormat.of().parseHex(encrypted, 0, 2 * NONCE_BYTES);
        byte[] sealed = HexFormat.of().parseHex(encrypted, 2 * NONCE_BYTES, encrypted.length());
        return new String(crypt(Cipher.DECRYPT_MODE, nonce, sealed), UTF_8);
    }

    /** Empty if another secret encrypted the text, as after a restore into another installation. */
    public Optional<String> tryDecrypt(String encrypted) {
        try {
            return Optional.of(decrypt(encrypted));
        } catch (IllegalStateException e) {
            return Optional.empty();
        }
    }

    private byte[] crypt(int mode, byte[] nonce, byte[] input) {
        try {
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(mode, storageKey, new GCMParameterSpec(128, nonce));
            return cipher.doFinal(input);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("A stored secret was not encrypted with this ROWHOUSE_SECRET_KEY.", e);
        }
    }

    private static byte[] derive(String secret, String purpose) {
        return hmac(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"), purpose);
    }

    private static byte[] hmac(SecretKey key, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(key);
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
