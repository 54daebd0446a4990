package dev.rowhouse.platform;

import io.smallrye.config.Expressions;
import org.eclipse.microprofile.config.ConfigProvider;

/** Settings that cannot be injected. */
public final class VerbatimSettings {
    private VerbatimSettings() {}

    /** As it was written. Injection takes dollar signs for references to other settings, and passwords have them. */
    public static String verbatim(String name) {
        return Expressions.withoutExpansion(() -> ConfigProvider.getConfig().getValue(name, String.class));
    }
}
