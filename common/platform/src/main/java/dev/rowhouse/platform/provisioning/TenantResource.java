package dev.rowhouse.platform.provisioning;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.connection.PostgresUrl;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.tenant.Connections;
import dev.rowhouse.platform.tenant.Controller;
import dev.rowhouse.platform.tenant.DatabaseUrl;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the operator's commands list and add tenants. Every service answers alike. */
@Singleton
@Path("/internal/tenants")
public final class TenantResource {
    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9_-]{0,49}");
    private static final Pattern DOMAIN = Pattern.compile("(?=.{1,253}$)[a-z0-9_-]+(\\.[a-z0-9_-]+)*");

    private final Controller controller;
    private final Connections connections;
    private final ServiceClient services;
    private final Tenants tenants;

    TenantResource(Controller controller, Connections connections, ServiceClient services, Tenants tenants) {
        this.controller = controller;
        this.connections = connections;
        this.services = services;
        this.tenants = tenants;
    }

    /** @param databaseUrl null for a new database on the controller's server */
    public record NewTenant(
            @NotNull String id,
            @NotNull List<@NotNull String> domains,
            @Nullable String databaseUrl) {}

    public record Location(String databaseUrl) {}

    @GET
    public Uni<List<Controller.Listed>> list() {
        return controller.tenants();
    }

    @POST
    public Uni<Void> create(NewTenant tenant) {
        Caller caller = Caller.current();
        String id = checked(tenant.id(), ID, "id: use up to 50 lower-case letters, digits, hyphens and underscores");
        List<String> domains = tenant.domains().stream()
                .map(domain ->
                        checked(domain.toLowerCase(Locale.ROOT), DOMAIN, "domain: give a host name, with no port"))
                .distinct()
                .toList();
        DatabaseUrl url = tenant.databaseUrl() == null
                ? DatabaseUrl.besideController("rowhouse_" + id)
                : DatabaseUrl.given(tenant.databaseUrl());
        return controller
                .add(id, domains, url, () -> prepare(url))
                .chain(() -> tenants.run(id, () -> migrateEverywhere(caller)));
    }

    /** For backups, which read the database directly. */
    @GET
    @Path("current/location")
    public Uni<Location> location() {
        return controller
                .databaseUrlOf(Tenant.current().id())
                .map(url -> new Location(url.orElseThrow().text()));
    }

    /** Reaching this has migrated the service's schemas, which is all that it is for. */
    @GET
    @Path("current")
    public Map<String, String> current() {
        return Map.of("id", Tenant.current().id());
    }

    private Uni<?> prepare(DatabaseUrl url) {
        PostgresUrl neighbour = url.isBesideController() ? controller.url() : null;
        return Async.onWorker(() -> {
            new TenantDatabases(connections).prepare(url.resolve(controller.url()), neighbour);
            return url;
        });
    }

    /** Services read each other's published views, so all are migrated before the tenant's first request. */
    private Uni<Void> migrateEverywhere(Caller caller) {
        return Async.forEach(
                List.of(Service.values()),
                service -> services.get(caller, service, "/internal/tenants/current", JsonNode.class));
    }

    private static String checked(String value, Pattern form, String advice) {
        if (!form.matcher(value).matches()) {
            throw ErrorCode.ERROR_BAD_REQUEST.because("\"" + value + "\" cannot be a tenant's " + advice + ".");
        }
        return value;
    }
}
