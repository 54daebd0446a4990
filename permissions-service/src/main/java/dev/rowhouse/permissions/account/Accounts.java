package dev.rowhouse.permissions.account;

import static dev.rowhouse.permissions.user.UserEvent.Type.USER_UPDATED;
import static dev.rowhouse.platform.event.SignOutEvent.Type.USER_PASSWORD_CHANGED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.signin.AttemptLimit;
import dev.rowhouse.permissions.signin.SignIn;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.permissions.user.UserEvent;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.SignOutEvent;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Consumer;

@Singleton
public record Accounts(
        Database database, Authoriser authoriser, AttemptLimit attempts, AccessEpochs epochs, EventLog events) {
    /**
     * Sets a password without asking for the old one. Whoever calls this has the right to, and a transaction. Someone
     * else may have had the account, so its owner is asked to review its API tokens.
     */
    public Uni<Void> resetPassword(Caller caller, Account account, String hash) {
        return database.execute(
                        Sql.of("update permissions.api_token set needs_review = true where account_id = ?", account.id))
                .chain(() -> replacePassword(caller, account, hash));
    }

    private Uni<Void> replacePassword(Caller caller, Account account, String hash) {
        account.passwordHash = hash;
        return account.flush()
                .call(() -> attempts.clearFailures(account.email))
                .chain(() -> signOutEverywhere(caller, account, USER_PASSWORD_CHANGED));
    }

    /** Ends the account's sign-ins at once. If the caller's is one, its access token lasts but cannot be refreshed. */
    public Uni<Void> signOutEverywhere(Caller caller, Account account, SignOutEvent.Type eventType) {
        return SignIn.endAll(account.id, caller.actor())
                .call(() -> epochs.raiseForMember(account.id))
                .chain(() -> events.append(caller, Event.of(eventType, null, new SignOutEvent(account.id, null))));
    }

    Uni<Account> update(Caller caller, Consumer<Account> change) {
        return database.transaction(() -> own(caller)
                .invoke(change)
                .call(Account::flush)
                .call(account -> events.append(caller, UserEvent.of(USER_UPDATED, account))));
    }

    Uni<Void> changePassword(Caller caller, String oldPassword, String newPassword) {
        return database.transaction(() -> own(caller))
                .chain(account ->
                        attempts.guard(account.email, () -> Passwords.match(oldPassword, Optional.of(account))))
                .call(right -> right
                        ? Async.done()
                        : Async.failure(ErrorCode.ERROR_INVALID_OLD_PASSWORD.because("The old password is not right.")))
                .chain(() -> Passwords.hash(newPassword))
                .chain(hash -> database.transaction(
                        () -> own(caller).chain(account -> replacePassword(caller, account, hash))));
    }

    private Uni<Account> own(Caller caller) {
        return Account.lock(caller.userId())
                .call(() -> authoriser.require(caller, Operation.MANAGE_OWN_ACCOUNT, Scope.ROOT))
                .map(Optional::orElseThrow);
    }
}
