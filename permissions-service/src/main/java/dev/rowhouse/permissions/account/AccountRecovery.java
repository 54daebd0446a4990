package dev.rowhouse.permissions.account;

import static dev.rowhouse.permissions.user.UserEvent.Type.USER_EMAIL_VERIFIED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.account.AccountLinks.Purpose;
import dev.rowhouse.permissions.mail.PageLinks;
import dev.rowhouse.permissions.settings.TenantSettings;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.permissions.user.UserEvent;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.PublicUrl;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.mail.Outbox;
import dev.rowhouse.platform.mail.OutgoingMail;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;

/**
 * Verifies addresses and resets passwords, both by a link that is mailed to the account.
 * Asking for a mail gets the same reply whether or not the address has an account.
 */
@Singleton
record AccountRecovery(
        Database database, Accounts accounts, AccountLinks links, Outbox outbox, PublicUrl publicUrl, EventLog events) {
    private static final String VERIFICATION_PAGE = "/verify-email-address";

    Uni<Void> askToVerify(Account account) {
        if (!outbox.enabled() || account.emailVerified) {
            return Async.done();
        }
        String text = """
                Someone made a Rowhouse account with this address. If that was you, confirm it here:

                %s

                If it was not you, do not follow the link: it would let them accept your invitations.
                """.formatted(
                        PageLinks.link(publicUrl.current() + VERIFICATION_PAGE, links.issue(Purpose.VERIFY, account)));
        return outbox.post(new OutgoingMail("VERIFICATION", account.email, "Confirm your address", text))
                .replaceWithVoid();
    }

    Uni<Void> resendVerification(String email) {
        return ifActive(email, this::askToVerify);
    }

    Uni<Account> verify(String token) {
        return database.transaction(() -> links.redeem(Purpose.VERIFY, token)
                .invoke(account -> account.emailVerified = true)
                .call(account -> events.append(account.asCaller(), UserEvent.of(USER_EMAIL_VERIFIED, account))));
    }

    Uni<Void> sendResetLink(String email, String page) {
        PageLinks.requireOwn(page, publicUrl.current());
        if (!outbox.enabled()) {
            throw ErrorCode.ERROR_DISABLED_RESET_PASSWORD.because(
                    "This Rowhouse sends no mail. Whoever runs it can reset your password with \"rowhouse admin reset-password\".");
        }
        return TenantSettings.of(database)
                .invoke(TenantSettings::requirePasswordReset)
                .chain(() -> ifActive(email, account -> outbox.post(resetMail(account, page))));
    }

    /** The link is checked before the slow hashing, and again under the lock that makes it single-use. */
    Uni<Void> reset(String token, String password) {
        return TenantSettings.of(database)
                .invoke(TenantSettings::requirePasswordReset)
                .chain(() -> database.transaction(() -> links.redeem(Purpose.RESET, token)))
                .chain(() -> Passwords.hash(password))
                .chain(hash -> database.transaction(() -> links.redeem(Purpose.RESET, token)
                        .invoke(account -> account.emailVerified = true)
                        .chain(account -> accounts.resetPassword(account.asCaller(), account, hash))));
    }

    private OutgoingMail resetMail(Account account, String page) {
        String text = """
                Choose a new password for your Rowhouse account here:

                %s

                The link works once, for %d hours. If you did not ask for it, you need do nothing.
                """.formatted(
                        PageLinks.link(page, links.issue(Purpose.RESET, account)),
                        Purpose.RESET.life().toHours());
        return new OutgoingMail("PASSWORD_RESET", account.email, "Reset your password", text);
    }

    private Uni<Void> ifActive(String email, Function<Account, Uni<?>> send) {
        return database.transaction(() -> Account.withEmail(email)
                .map(found -> found.filter(account -> account.active))
                .call(found -> found.isPresent() ? send.apply(found.get()) : Async.done())
                .replaceWithVoid());
    }
}
