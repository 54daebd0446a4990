package dev.rowhouse.permissions.signin;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rowhouse.permissions.user.User;
import org.jspecify.annotations.Nullable;

@JsonInclude(JsonInclude.Include.NON_NULL)
public record SignedIn(
        User user, @Nullable String accessToken, @Nullable String refreshToken) {
    /** The access token again, under the name that older clients read. */
    @JsonProperty
    public @Nullable String token() {
        return accessToken;
    }
}
