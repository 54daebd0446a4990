package dev.rowhouse.permissions.operator;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.account.AccountResource.SignUp;
import dev.rowhouse.permissions.account.Accounts;
import dev.rowhouse.permissions.account.SignUps;
import dev.rowhouse.permissions.settings.FirstAccountLinks;
import dev.rowhouse.permissions.signin.SignIn;
import dev.rowhouse.permissions.signin.SignedIn;
import dev.rowhouse.permissions.signin.TokenSigner;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.permissions.user.RandomText;
import dev.rowhouse.permissions.user.User;
import dev.rowhouse.permissions.workspace.Member;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.Token;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/**
 * Where {@code ./rowhouse admin} gets an access token, makes an account or resets a password. Its right to do so is the service credential,
 * which only someone who has the installation's secret can derive.
 */
@Singleton
@Path("/internal/operator")
public final class OperatorResource {
    private static final Logger LOG = Logger.getLogger(OperatorResource.class);

    private static final int NEW_PASSWORD_LENGTH = 20;

    private final Database database;
    private final Accounts accounts;
    private final SignUps signUps;
    private final FirstAccountLinks firstAccountLinks;
    private final TokenSigner signer;

    OperatorResource(
            Database database,
            Accounts accounts,
            SignUps signUps,
            FirstAccountLinks firstAccountLinks,
            TokenSigner signer) {
        this.accounts = accounts;
        this.database = database;
        this.signUps = signUps;
        this.firstAccountLinks = firstAccountLinks;
        this.signer = signer;
    }

    /** @param password one is made up if this is left out */
    public record OperatorReset(
            @NotBlank String email,

            @Size(min = Passwords.SHORTEST, max = Passwords.LONGEST) @Nullable
            String password) {}

    public record NewPassword(String password) {}

    /** @param link null if the first account has been made, or needs none */
    public record FirstAccount(boolean made, @Nullable String link) {}

    @GET
    @Path("first-account")
    public Uni<FirstAccount> getFirstAccount() {
        return signUps.noAccountYet()
                .map(none ->
                        new FirstAccount(!none, none && firstAccountLinks.needed() ? firstAccountLinks.link() : null));
    }

    @POST
    @Path("accounts")
    public Uni<User> signUpAsOperator(SignUp request) {
        return signUps.createAsOperator(request).map(User::of);
    }

    /** Ends the account's sign-ins, and gives its new password. */
    @POST
    @Path("reset-password")
    public Uni<NewPassword> resetPasswordAsOperator(OperatorReset request) {
        Caller operator = Caller.current();
        String password = requireNonNullElse(request.password(), RandomText.of(NEW_PASSWORD_LENGTH));
        return Passwords.hash(password)
                .chain(hash -> database.transaction(() -> Account.withEmail(request.email())
                        .map(found -> found.orElseThrow(() -> ErrorCode.ERROR_USER_NOT_FOUND.because(
                                "No account has the address " + request.email() + ".")))
                        .chain(account -> accounts.resetPassword(operator, account, hash))))
                .replaceWith(new NewPassword(password));
    }

    /** Signs in as the workspace's longest-standing admin, with a token that cannot be refreshed. */
    @POST
    @Path("workspaces/{workspaceId}/sign-in")
    public Uni<SignedIn> signInAsAdmin(@RestPath long workspaceId) {
        return database.transaction(() -> Member.firstAdminOf(workspaceId).chain(admin -> begin(admin.account)));
    }

    private Uni<SignedIn> begin(Account account) {
        LOG.infof("An admin command acts as user %d.", account.id);
        SignIn signIn = new SignIn();
        signIn.accountId = account.id;
        signIn.refreshable = false;
        return signIn.persist()
                .map(saved -> new SignedIn(User.of(account), signer.sign(Token.Kind.ACCESS, signIn), null));
    }
}
