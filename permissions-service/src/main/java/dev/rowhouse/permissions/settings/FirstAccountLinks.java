package dev.rowhouse.permissions.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** A tenant's first account is staff, so where strangers can reach it, that takes a link which only the operator gets. */
@Singleton
public final class FirstAccountLinks {
    private final Secrets secrets;
    private final boolean needed;
    private final String publicUrl;

    FirstAccountLinks(
            Secrets secrets,
            @ConfigProperty(name = "rowhouse.first-account-needs-link", defaultValue = "true") boolean needed,
            @ConfigProperty(name = "rowhouse.public-url", defaultValue = "http://127.0.0.1:8080") String publicUrl) {
        this.secrets = secrets;
        this.needed = needed;
        this.publicUrl = publicUrl.replaceFirst("/$", "");
    }

    public boolean needed() {
        return needed;
    }

    /** The token is the fragment, which a browser does not send, so that no proxy logs it. */
    public String link() {
        return publicUrl + "/signup#" + token();
    }

    public void require(@Nullable String offered) {
        if (needed && (offered == null || !MessageDigest.isEqual(offered.getBytes(UTF_8), token().getBytes(UTF_8)))) {
            throw ErrorCode.ERROR_DISABLED_SIGNUP.because(
                    "The first account needs its link. Whoever runs this Rowhouse gets it with \"rowhouse admin first-account-link\".");
        }
    }

    private String token() {
        return secrets.sign("first-account " + Tenant.current().id());
    }
}
