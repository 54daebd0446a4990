package dev.rowhouse.permissions.user;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.platform.Async;
import io.quarkus.elytron.security.common.BcryptUtil;
import io.smallrye.mutiny.Uni;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Optional;
import org.eclipse.microprofile.config.ConfigProvider;

/** Hashes passwords with bcrypt, on a worker thread. */
public final class Passwords {
    public static final int SHORTEST = 8;
    public static final int LONGEST = 256;

    private static final int USUAL_COST = 10;

    private Passwords() {}

    public static Uni<String> hash(String password) {
        int cost = ConfigProvider.getConfig()
                .getOptionalValue("rowhouse.password-cost", Integer.class)
                .orElse(USUAL_COST);
        return Async.onWorker(() -> BcryptUtil.bcryptHash(digest(password), cost));
    }

    /** Takes as long for a missing account as for a real one. */
    public static Uni<Boolean> match(String password, Optional<Account> account) {
        return account.isEmpty()
                ? hash(password).replaceWith(false)
                : Async.onWorker(() -> BcryptUtil.matches(digest(password), account.get().passwordHash));
    }

    /** SHA-256. Bcrypt reads only 72 bytes, so it is given this of the whole password. */
    public static String digest(String secret) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(secret.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
