package dev.rowhouse.permissions.account;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.permissions.invitation.ReceivedInvitation;
import dev.rowhouse.permissions.invitation.ReceivedInvitations;
import dev.rowhouse.permissions.signin.SignIns;
import dev.rowhouse.permissions.signin.SignedIn;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.permissions.user.User;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.Open;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/user")
@Tag(name = "User")
public final class AccountResource {
    private static final String LANGUAGE = "[a-z]{2,3}([-_][A-Za-z]{2,4})?";
    private static final String LANGUAGE_HINT = "must be a language code such as en or pt-BR";

    private final Accounts accounts;
    private final SignUps signUps;
    private final SignIns signIns;
    private final ReceivedInvitations invitations;

    AccountResource(Accounts accounts, SignUps signUps, SignIns signIns, ReceivedInvitations invitations) {
        this.accounts = accounts;
        this.signUps = signUps;
        this.signIns = signIns;
        this.invitations = invitations;
    }

    public record SignUp(
            @NotNull @Size(min = 2, max = 150) String name,
            @NotBlank @Email @Size(max = 254) String email,

            @NotNull @Size(min = Passwords.SHORTEST, max = Passwords.LONGEST)
            String password,

            @Pattern(regexp = LANGUAGE, message = LANGUAGE_HINT) @Nullable
            String language,

            boolean authenticate,
            @Size(min = 1, max = 2_000) @Nullable String workspaceInvitationToken,
            @Size(max = 2_000) @Nullable String firstAccountToken) {
        Account newAccount() {
            Account account = new Account();
            account.name = name;
            account.email = Account.normalise(email);
            account.language = requireNonNullElse(language, "en");
            return account;
        }
    }

    public record AccountUpdate(
            @Size(min = 2, max = 150) @Nullable String firstName,

            @Pattern(regexp = LANGUAGE, message = LANGUAGE_HINT) @Nullable
            String language) {
        void applyTo(Account account) {
            account.name = requireNonNullElse(firstName, account.name);
            account.language = requireNonNullElse(language, account.language);
        }
    }

    public record PasswordChange(
            @NotEmpty @Size(max = Passwords.LONGEST) String oldPassword,

            @NotNull @Size(min = Passwords.SHORTEST, max = Passwords.LONGEST)
            String newPassword) {}

    public record Dashboard(List<ReceivedInvitation> workspaceInvitations) {}

    @POST
    @Open
    @SecurityRequirementsSet({})
    public Uni<SignedIn> signUp(SignUp request) {
        return signUps.create(request)
                .chain(account -> request.authenticate()
                        ? signIns.begin(account)
                        : Async.item(new SignedIn(User.of(account), null, null)));
    }

    @PATCH
    @Path("account")
    public Uni<User> updateAccount(AccountUpdate request) {
        return accounts.update(Caller.current(), request::applyTo).map(User::of);
    }

    @POST
    @Path("change-password")
    public Uni<Void> changePassword(PasswordChange request) {
        return accounts.changePassword(Caller.current(), request.oldPassword(), request.newPassword());
    }

    @GET
    @Path("dashboard")
    public Uni<Dashboard> getDashboard() {
        return invitations.list(Caller.current()).map(Dashboard::new);
    }
}
