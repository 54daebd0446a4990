package dev.rowhouse.permissions.account;

import static dev.rowhouse.permissions.user.UserEvent.Type.USER_CREATED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.account.AccountResource.SignUp;
import dev.rowhouse.permissions.invitation.ReceivedInvitations;
import dev.rowhouse.permissions.settings.FirstAccountLinks;
import dev.rowhouse.permissions.settings.TenantSettings;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.permissions.user.UserEvent;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.event.EventLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes accounts. A tenant's first is staff, and closes sign-up. */
@Singleton
public record SignUps(
        Database database,
        ReceivedInvitations invitations,
        AccountRecovery recovery,
        FirstAccountLinks firstAccountLinks,
        EventLog events) {
    public Uni<Boolean> noAccountYet() {
        return database.one(Sql.of("select not exists (select from permissions.account)"), row -> row.getBoolean(0));
    }

    /** For the operator, to whom sign-up is never closed. */
    public Uni<Account> createAsOperator(SignUp request) {
        return create(request, Async::done, account -> Async.done());
    }

    /**
     * The right to sign up is checked before the slow hashing, and again under the lock. The invitation is checked before
     * anything that would tell whether the address has an account.
     */
    Uni<Account> create(SignUp request) {
        String invitation = request.workspaceInvitationToken();
        return admit(request)
                .call(() -> invitation == null ? Async.done() : invitations.requireInvited(request.email(), invitation))
                .chain(() -> create(request, () -> admit(request), account -> welcome(account, invitation)));
    }

    /** Under a lock, so that of two who both find no account, only one is the first. */
    private Uni<Account> create(SignUp request, Supplier<Uni<?>> admit, Function<Account, Uni<?>> welcome) {
        Account account = request.newAccount();
        return Passwords.hash(request.password())
                .invoke(hash -> account.passwordHash = hash)
                .chain(() -> database.transaction(() -> database.lock("sign-up")
                        .call(admit)
                        .chain(() -> store(account))
                        .call(() -> welcome.apply(account))))
                .replaceWith(account);
    }

    private Uni<TenantSettings> admit(SignUp request) {
        return noAccountYet()
                .invoke(first -> {
                    if (first) {
                        firstAccountLinks.require(request.firstAccountToken());
                    }
                })
                .chain(() -> TenantSettings.of(database))
                .invoke(settings -> settings.requireSignUp(request.workspaceInvitationToken() != null));
    }

    private Uni<Void> welcome(Account account, @Nullable String invitation) {
        return (invitation == null ? Async.done() : invitations.acceptOnSignUp(account, invitation))
                .chain(() -> recovery.askToVerify(account));
    }

    private Uni<Void> store(Account account) {
        return noAccountYet()
                .invoke(first -> account.staff = first)
                .call(first -> first ? TenantSettings.settleSignUp(database) : Async.done())
                .chain(() -> account.persistAndFlush())
                .onFailure(SqlFailures.is(SqlFailures.UNIQUE_VIOLATION))
                .transform(clash -> ErrorCode.ERROR_EMAIL_ALREADY_EXISTS.because(
                        "An account with this address exists. Sign in instead."))
                .chain(() -> events.append(account.asCaller(), UserEvent.of(USER_CREATED, account)));
    }
}
