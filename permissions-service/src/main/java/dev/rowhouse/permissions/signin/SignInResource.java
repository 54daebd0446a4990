package dev.rowhouse.permissions.signin;

import com.fasterxml.jackson.annotation.JsonAlias;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.platform.caller.Open;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Singleton
@Path("/api/user")
@Tag(name = "User")
public final class SignInResource {
    private final SignIns signIns;

    SignInResource(SignIns signIns) {
        this.signIns = signIns;
    }

    public record Credentials(
            @JsonAlias("username") @NotBlank @Size(max = 254)
            String email,

            @NotEmpty @Size(max = Passwords.LONGEST) String password) {}

    public record RefreshToken(@JsonAlias("token") @NotBlank String refreshToken) {}

    @POST
    @Open
    @SecurityRequirementsSet({})
    @Path("token-auth")
    public Uni<SignedIn> signIn(Credentials request) {
        return signIns.withPassword(request.email(), request.password());
    }

    @POST
    @Open
    @SecurityRequirementsSet({})
    @Path("token-refresh")
    public Uni<SignedIn> refreshAccessToken(RefreshToken request) {
        return signIns.refresh(request.refreshToken());
    }

    @POST
    @Open
    @SecurityRequirementsSet({})
    @Path("token-verify")
    public Uni<SignedIn> verifyRefreshToken(RefreshToken request) {
        return signIns.refresh(request.refreshToken()).map(signedIn -> new SignedIn(signedIn.user(), null, null));
    }

    @POST
    @Open
    @SecurityRequirementsSet({})
    @Path("token-blacklist")
    public Uni<Void> signOut(RefreshToken request) {
        return signIns.signOut(request.refreshToken());
    }
}
