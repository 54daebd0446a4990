package dev.rowhouse.platform.service;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import java.net.URI;
import java.util.Locale;
import org.eclipse.microprofile.config.ConfigProvider;

/** The services behind the gateway. */
public enum Service {
    PERMISSIONS,
    SCHEMA,
    ROWS,
    TRASH,
    ACTIONS;

    /** The service that this process is. */
    public static Service self() {
        return Self.SERVICE;
    }

    public URI url() {
        return URI.create(ConfigProvider.getConfig().getValue("rowhouse." + shortName() + "-url", String.class));
    }

    public RowhouseException unavailable() {
        return ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                shortName() + "-service is not answering. Try again shortly.");
    }

    private String shortName() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static final class Self {
        static final Service SERVICE = ConfigProvider.getConfig().getValue("rowhouse.service", Service.class);
    }
}
