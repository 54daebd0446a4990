package dev.rowhouse.permissions.account;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.signin.AttemptLimit;
import dev.rowhouse.permissions.signin.SignIn;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

@Singleton
public final class Accounts {
    private final Database database;
    private final Authoriser authoriser;
    private final AttemptLimit attempts;
    private final AccessEpochs epochs;
    private final EventLog events;

    Accounts(Database database, Authoriser authoriser, AttemptLimit attempts, AccessEpochs epochs, EventLog events) {
        this.database = database;
        this.authoriser = authoriser;
        this.attempts = attempts;
        this.epochs = epochs;
        this.events = events;
    }

    Uni<Account> create(String name, String email, String password, String language) {
        Account account = new Account();
        account.name = name;
        account.email = Account.normalise(email);
        account.language = language;
        return Passwords.hash(password)
                .invoke(hash -> account.passwordHash = hash)
                .chain(() -> database.transaction(account::<Account>persistAndFlush))
                .onFailure(SqlFailures.is(SqlFailures.UNIQUE_VIOLATION))
                .transform(clash -> ErrorCode.ERROR_EMAIL_ALREADY_EXISTS.because(
                        "An account with this address exists. Sign in instead."));
    }

    Uni<Account> update(Caller caller, Consumer<Account> change) {
        return database.transaction(() -> own(caller)
                .invoke(change)
                .call(Account::flush)
                .call(account -> events.append(caller, Event.of("user_updated", null, User.of(account)))));
    }

    /** Ends every other sign-in at once. The caller's own access token lasts, but can no longer be refreshed. */
    Uni<Void> changePassword(Caller caller, String oldPassword, String newPassword) {
        return database.transaction(() -> own(caller))
                .chain(account ->
                        attempts.guard(account.email, () -> Passwords.match(oldPassword, Optional.of(account))))
                .call(right -> right
                        ? Async.done()
                        : Async.failure(ErrorCode.ERROR_INVALID_OLD_PASSWORD.because("The old password is not right.")))
                .chain(() -> Passwords.hash(newPassword))
                .chain(hash -> database.transaction(() -> storePassword(caller, hash)));
    }

    private Uni<Void> storePassword(Caller caller, String hash) {
        return own(caller)
                .invoke(account -> account.passwordHash = hash)
                .call(Account::flush)
                .call(() -> SignIn.endAllFor(caller.actor()))
                .call(() -> epochs.raiseForMember(caller.userId()))
                .chain(() -> events.append(caller, Event.of("user_password_changed", null, Map.of())));
    }

    private Uni<Account> own(Caller caller) {
        return Account.<Account>findById(caller.userId(), LockModeType.PESSIMISTIC_WRITE)
                .call(() -> authoriser.require(caller, Operation.MANAGE_OWN_ACCOUNT, Scope.ROOT));
    }
}
