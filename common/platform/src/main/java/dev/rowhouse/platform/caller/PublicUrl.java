package dev.rowhouse.platform.caller;

import io.smallrye.common.vertx.ContextLocals;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The address at which the caller reaches Rowhouse, which links start with. */
@Singleton
public final class PublicUrl {
    private static final String KEY = "rowhouse.site";

    private final String configured;

    PublicUrl(@ConfigProperty(name = "rowhouse.public-url") Optional<String> configured) {
        this.configured = configured.orElse("").replaceFirst("/$", "");
    }

    /** A request binds what the gateway says, and a job what its request had. */
    public static void bind(@Nullable String url) {
        if (url != null) {
            ContextLocals.put(KEY, url);
        }
    }

    public String current() {
        return ContextLocals.get(KEY, configured);
    }
}
