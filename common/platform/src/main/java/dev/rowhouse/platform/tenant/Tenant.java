package dev.rowhouse.platform.tenant;

import dev.rowhouse.platform.Async;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import org.jboss.logging.MDC;

/** A tenant whose database is open and migrated. */
public record Tenant(String id, TenantPool pool) {
    /** The tenant that exists without being configured. It lives in the controller's own database. */
    public static final String DEFAULT = "default";

    private static final String KEY = "rowhouse.tenant";

    /** The tenant of this request or job. There is no fallback: unbound code must never reach some database. */
    public static Tenant current() {
        Tenant tenant = VertxContext.isOnDuplicatedContext() ? Async.context().getLocal(KEY) : null;
        if (tenant == null) {
            throw new IllegalStateException("No tenant is bound here. Run this through Tenants.");
        }
        return tenant;
    }

    void bind() {
        ContextLocals.put(KEY, this);
        MDC.put("tenant", id);
    }
}
