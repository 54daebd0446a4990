package dev.rowhouse.rows.write;

import dev.rowhouse.platform.web.QueryParameters;
import io.smallrye.common.vertx.ContextLocals;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** A request with {@code send_webhook_events=false} says so in its events, and no webhook is called for them. */
public final class WebhookSwitch {
    public static final String PARAMETER = "send_webhook_events";

    private static final String OFF = "rowhouse.webhooks-off";

    static boolean isOn() {
        return ContextLocals.get(OFF).isEmpty();
    }

    @ServerRequestFilter
    void read(HttpServerRequest request) {
        String given = request.method().equals(HttpMethod.GET) ? null : request.getParam(PARAMETER);
        if (given != null && !QueryParameters.flag(given)) {
            ContextLocals.put(OFF, true);
        }
    }
}
