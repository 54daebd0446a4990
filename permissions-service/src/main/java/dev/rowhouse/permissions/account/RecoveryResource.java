package dev.rowhouse.permissions.account;

import dev.rowhouse.permissions.signin.SignedIn;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.permissions.user.User;
import dev.rowhouse.platform.caller.Open;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Singleton
@Path("/api/user")
@Tag(name = "User")
public final class RecoveryResource {
    private final AccountRecovery recovery;

    RecoveryResource(AccountRecovery recovery) {
        this.recovery = recovery;
    }

    public record VerificationRequest(
            @NotBlank @Email @Size(max = 254) String email) {}

    public record Verification(@NotBlank String token) {}

    /** @param baseUrl the page that the link leads to */
    public record ResetRequest(
            @NotBlank @Email @Size(max = 254) String email,
            @NotBlank @Size(max = 2_000) String baseUrl) {}

    public record PasswordReset(
            @NotBlank String token,

            @NotNull @Size(min = Passwords.SHORTEST, max = Passwords.LONGEST)
            String password) {}

    @POST
    @Open
    @SecurityRequirementsSet({})
    @Path("send-verify-email")
    public Uni<Void> sendVerifyEmail(VerificationRequest request) {
        return recovery.resendVerification(request.email());
    }

    /** It signs nobody in. */
    @POST
    @Open
    @SecurityRequirementsSet({})
    @Path("verify-email")
    public Uni<SignedIn> verifyEmail(Verification request) {
        return recovery.verify(request.token()).map(account -> new SignedIn(User.of(account), null, null));
    }

    @POST
    @Open
    @SecurityRequirementsSet({})
    @Path("send-reset-password-email")
    public Uni<Void> sendResetPasswordEmail(ResetRequest request) {
        return recovery.sendResetLink(request.email(), request.baseUrl());
    }

    @POST
    @Open
    @SecurityRequirementsSet({})
    @Path("reset-password")
    public Uni<Void> resetPassword(PasswordReset request) {
        return recovery.reset(request.token(), request.password());
    }
}
