package dev.rowhouse.permissions.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens in the links that are mailed to an account's address: {@code ID.EXPIRY.SIGNATURE}. */
@Singleton
record AccountLinks(Secrets secrets) {
    private static final Pattern TOKEN = Pattern.compile("([0-9]{1,18})\\.([0-9]{1,12})\\.[\\w-]+");

    enum Purpose {
        VERIFY(
                Duration.ofDays(7),
                ErrorCode.ERROR_INVALID_VERIFICATION_TOKEN,
                ErrorCode.ERROR_INVALID_VERIFICATION_TOKEN),
        RESET(Duration.ofHours(2), ErrorCode.BAD_TOKEN_SIGNATURE, ErrorCode.EXPIRED_TOKEN_SIGNATURE);

        private final Duration life;
        private final ErrorCode invalid;
        private final ErrorCode expired;

        Purpose(Duration life, ErrorCode invalid, ErrorCode expired) {
            this.life = life;
            this.invalid = invalid;
            this.expired = expired;
        }

        Duration life() {
            return life;
        }

        RowhouseException invalid() {
            return invalid.because("This link is not valid, or no longer. Ask for a new one.");
        }
    }

    String issue(Purpose purpose, Account account) {
        return token(purpose, account, Instant.now().plus(purpose.life).getEpochSecond());
    }

    /** Locks the active account that the token was issued to. */
    Uni<Account> redeem(Purpose purpose, String token) {
        Matcher parts = TOKEN.matcher(token);
        if (!parts.matches()) {
            return Async.failure(purpose.invalid());
        }
        long expires = Long.parseLong(parts.group(2));
        return Account.lock(Long.parseLong(parts.group(1)))
                .map(found -> found.filter(account -> account.active)
                        .filter(account -> MessageDigest.isEqual(
                                token.getBytes(UTF_8),
                                token(purpose, account, expires).getBytes(UTF_8)))
                        .orElseThrow(purpose::invalid))
                .call(() -> expires > Instant.now().getEpochSecond()
                        ? Async.done()
                        : Async.failure(purpose.expired.because("This link has expired. Ask for a new one.")));
    }

    /** The password's hash is signed too, so a new password voids every link, the one that set it included. */
    private String token(Purpose purpose, Account account, long expires) {
        String head = account.id + "." + expires;
        return head + "."
                + secrets.sign(String.join(
                        " ", purpose.name(), Tenant.current().id(), head, account.email, account.passwordHash));
    }
}
