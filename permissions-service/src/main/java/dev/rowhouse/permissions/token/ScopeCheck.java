package dev.rowhouse.permissions.token;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.TokenReach;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;

/** Asks schema-service whether the databases and tables that a token is given lie in its workspace. */
@Singleton
final class ScopeCheck {
    private final ServiceClient services;

    ScopeCheck(ServiceClient services) {
        this.services = services;
    }

    /** Only what is new is checked, so that a table in the trash does not keep a token from being edited. */
    Uni<Void> requireInWorkspace(Caller caller, TokenScopes before, TokenScopes after) {
        TokenReach known = before.reach();
        TokenReach wanted = after.reach();
        TokenReach added = new TokenReach(
                wanted.workspaceId(),
                false,
                minus(wanted.databases(), known.databases()),
                minus(wanted.tables(), known.tables()));
        return added.databases().isEmpty() && added.tables().isEmpty()
                ? Async.done()
                : services.ask(caller, Service.SCHEMA, "/internal/token-scopes/check", added, Void.class);
    }

    private static Set<Long> minus(Set<Long> all, Set<Long> known) {
        return all.stream().filter(id -> !known.contains(id)).collect(toSet());
    }
}
