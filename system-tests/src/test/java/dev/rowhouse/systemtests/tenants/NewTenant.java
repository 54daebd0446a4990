package dev.rowhouse.systemtests.tenants;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowhouse.systemtests.harness.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.UUID;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** A tenant added to a running installation: an empty database, and its row in the controller. */
public record NewTenant(String id, String domain) {
    public static NewTenant addTo(Installation rowhouse) throws IOException, GeneralSecurityException {
        String id = "t" + UUID.randomUUID().toString().replace("-", "");
        NewTenant tenant = new NewTenant(id, id + ".example");
        String url = rowhouse.sql().databaseUrl().replaceFirst("/[^/]+$", "/" + id);
        rowhouse.sql().execute("create database " + id);
        rowhouse.sql()
                .execute(
                        "insert into controller.tenant values (?, array[?::text], ?)",
                        id,
                        tenant.domain(),
                        encrypt(url, secretKey(rowhouse)));
        return tenant;
    }

    public static String secretKey(Installation rowhouse) throws IOException {
        String secrets = Files.readString(rowhouse.launcher().data().resolve("secrets.json"));
        return new ObjectMapper().readTree(secrets).required("secret_key").asText();
    }

    /** Written apart from the services' own code, so that a change to the stored format fails a test. */
    private static String encrypt(String text, String secretKey) throws GeneralSecurityException {
        Mac derivation = Mac.getInstance("HmacSHA256");
        derivation.init(new SecretKeySpec(secretKey.getBytes(UTF_8), "HmacSHA256"));
        SecretKey key = new SecretKeySpec(derivation.doFinal("storage".getBytes(UTF_8)), "AES");
        byte[] nonce = new byte[12];
        new SecureRandom().nextBytes(nonce);
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(128, nonce));
        return HexFormat.of().formatHex(nonce) + HexFormat.of().formatHex(cipher.doFinal(text.getBytes(UTF_8)));
    }
}
