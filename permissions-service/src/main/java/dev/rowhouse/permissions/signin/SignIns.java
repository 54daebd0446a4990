package dev.rowhouse.permissions.signin;

import static dev.rowhouse.platform.event.SignOutEvent.Type.USER_SIGNED_OUT;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.permissions.user.User;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.Token;
import dev.rowhouse.platform.caller.TokenVerifier;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.SignOutEvent;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;

@Singleton
public record SignIns(
        Database database,
        Tenants tenants,
        AttemptLimit attempts,
        TokenSigner signer,
        TokenVerifier verifier,
        EventLog events) {
    /** Signs in someone who has just shown that they know the account's password. */
    public Uni<SignedIn> begin(Account account) {
        SignIn signIn = new SignIn();
        signIn.accountId = account.id;
        // Under the account's lock, so that a password changed since the check lets nobody in with the old one.
        return database.transaction(() -> Account.lock(account.id)
                        .map(found -> found.filter(now -> now.passwordHash.equals(account.passwordHash))
                                .orElseThrow(SignIns::wrongCredentials))
                        .invoke(SignIns::requireActive)
                        .invoke(now -> now.lastSignIn = Instant.now())
                        .chain(() -> signIn.persist()))
                .map(saved -> new SignedIn(
                        User.of(account),
                        signer.sign(Token.Kind.ACCESS, signIn),
                        signer.sign(Token.Kind.REFRESH, signIn)));
    }

    Uni<SignedIn> withPassword(String email, String password) {
        return database.transaction(() -> Account.withEmail(email))
                .chain(account -> attempts.guard(Account.normalise(email), () -> Passwords.match(password, account))
                        .map(right -> account.filter(found -> right).orElseThrow(SignIns::wrongCredentials)))
                .chain(this::begin);
    }

    Uni<SignedIn> refresh(String refreshToken) {
        Actor actor = actorOf(refreshToken);
        return database.transaction(
                () -> SignIn.refreshableOf(actor, SignIns::invalidRefreshToken).chain(this::newAccessToken));
    }

    Uni<Void> signOut(String refreshToken) {
        Actor actor = actorOf(refreshToken);
        return database.transaction(() -> SignIn.endRefreshing(actor)
                .chain(ended -> ended == 0
                        ? Async.done()
                        : events.append(
                                Caller.of(actor),
                                Event.of(USER_SIGNED_OUT, null, new SignOutEvent(actor.userId(), actor.signInId())))));
    }

    @Scheduled(every = "1h", delayed = "5m")
    Uni<Void> forgetExpired() {
        Instant cutOff = Instant.now().minus(TokenSigner.REFRESH_LIFE).minus(TokenSigner.ACCESS_LIFE);
        return tenants.forEach(
                "Forgetting old sign-ins",
                () -> database.transaction(() -> SignIn.delete("createdOn < ?1", cutOff))
                        .chain(attempts::forgetOld)
                        .replaceWithVoid());
    }

    private Uni<SignedIn> newAccessToken(SignIn signIn) {
        return Account.<Account>findById(signIn.accountId)
                .map(account -> new SignedIn(User.of(account), signer.sign(Token.Kind.ACCESS, signIn), null));
    }

    private Actor actorOf(String refreshToken) {
        return verifier.verify(refreshToken, Token.Kind.REFRESH)
                .filter(token -> token.tenant().equals(Tenant.current().id()))
                .orElseThrow(SignIns::invalidRefreshToken)
                .actor();
    }

    private static void requireActive(Account account) {
        if (!account.active) {
            throw ErrorCode.ERROR_DEACTIVATED_USER.because(
                    "This account has been deactivated. Ask whoever runs this Rowhouse.");
        }
    }

    private static RowhouseException wrongCredentials() {
        return ErrorCode.ERROR_INVALID_CREDENTIALS.because("No account has this address and password.");
    }

    private static RowhouseException invalidRefreshToken() {
        return ErrorCode.ERROR_INVALID_REFRESH_TOKEN.because(
                "The refresh token has expired or is not valid. Sign in again.");
    }
}
