package dev.rowhouse.platform.caller;

import java.time.Instant;
import java.util.Locale;

/** What a JWT that Rowhouse signed says. */
public record Token(Kind kind, String tenant, Actor actor, Instant expires) {
    public static final String ISSUER = "rowhouse";
    public static final String KIND_CLAIM = "token_type";
    public static final String TENANT_CLAIM = "tenant";
    public static final String USER_CLAIM = "user_id";
    public static final String SIGN_IN_CLAIM = "sign_in_id";
    public static final String API_TOKEN_CLAIM = "api_token_id";
    public static final String GENERATION_CLAIM = "key_generation";

    public enum Kind {
        ACCESS,
        REFRESH;

        public String claim() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
