package dev.rowhouse.permissions.account;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.invitation.Inbox;
import dev.rowhouse.permissions.staff.Settings;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Makes accounts. A tenant's first is staff. */
@Singleton
final class SignUps {
    private final Database database;
    private final Inbox inbox;
    private final Recovery recovery;
    private final EventLog events;

    SignUps(Database database, Inbox inbox, Recovery recovery, EventLog events) {
        this.database = database;
        this.inbox = inbox;
        this.recovery = recovery;
        this.events = events;
    }

    /** @param invitationToken from an invitation's link, which lets its holder in while sign-up is closed */
    Uni<Account> create(Account account, String password, @Nullable String invitationToken, String publicUrl) {
        return Settings.of(database)
                .invoke(settings -> settings.requireSignUp(invitationToken != null))
                .chain(() -> Passwords.hash(password))
                .invoke(hash -> account.passwordHash = hash)
                .chain(() -> database.transaction(() -> store(account)
                        .call(() -> invitationToken == null ? Async.done() : inbox.arrive(account, invitationToken))
                        .call(() -> recovery.askToVerify(account, publicUrl))))
                .replaceWith(account);
    }

    /** In turn, so that of two first accounts only one is staff. */
    private Uni<Void> store(Account account) {
        return database.lock("sign-up")
                .chain(() -> database.one(
                        Sql.of("select not exists (select from permissions.account)"), row -> row.getBoolean(0)))
                .invoke(first -> account.staff = first)
                .chain(() -> account.persistAndFlush())
                .onFailure(SqlFailures.is(SqlFailures.UNIQUE_VIOLATION))
                .transform(clash -> ErrorCode.ERROR_EMAIL_ALREADY_EXISTS.because(
                        "An account with this address exists. Sign in instead."))
                .chain(() -> events.append(account.asCaller(), Event.of("user_created", null, User.of(account))));
    }
}
