package dev.rowhouse.deploy.data;

import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.security.SecureRandom;
import java.util.HexFormat;

/** An installation's passwords and signing key, generated at its first start. */
public record GeneratedSecrets(String postgresPassword, String redisPassword, String secretKey) {
    private static final SecureRandom RANDOM = new SecureRandom();

    public static GeneratedSecrets load(DataDirectory data) {
        return PrivateFiles.readJson(data.secrets(), GeneratedSecrets.class)
                .orElseThrow(() -> new LaunchException(data.secrets()
                        + " is missing, and the database beside it needs its password; put the file back."));
    }

    public static GeneratedSecrets loadOrGenerate(DataDirectory data) throws IOException {
        if (Files.exists(data.secrets()) || Files.exists(data.postgres())) {
            return load(data);
        }
        GeneratedSecrets generated = new GeneratedSecrets(randomHex(24), randomHex(24), randomHex(32));
        PrivateFiles.writeJson(data.secrets(), generated);
        return generated;
    }

    private static String randomHex(int bytes) {
        byte[] random = new byte[bytes];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    @Override
    public String toString() {
        return "Secrets[hidden]";
    }
}
