package dev.rowhouse.gateway.realtime.herald;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.broadcast.Renderers;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;

/** Messages about databases and tables, for the members of their workspace who see them. */
@Singleton
public final class StructureHerald implements Herald {
    /** Set in a {@code table_updated} event's details when rows have changed without events of their own. */
    public static final String RELOAD = "force_table_refresh";

    private final Readers readers;
    private final Renderers lookups;

    StructureHerald(Readers readers, Renderers lookups) {
        this.readers = readers;
        this.lookups = lookups;
    }

    static JsonNode tableUpdated(JsonNode table, boolean reload) {
        return OutgoingMessage.of("table_updated")
                .put("table_id", table.path("id").asLong())
                .put(RELOAD, reload)
                .set("table", table);
    }

    @Override
    public Set<String> eventTypes() {
        return Set.of(
                "application_created",
                "application_updated",
                "application_deleted",
                "applications_reordered",
                "table_created",
                "table_updated",
                "table_deleted",
                "tables_reordered");
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        return readers.ofWorkspace(change, audience)
                .chain(groups -> Group.tellEach(groups, group -> message(change, group), PendingSend::toClients));
    }

    private Uni<Optional<JsonNode>> message(TailedEvent change, Group<SocketClient> group) {
        boolean ofTables = change.type().startsWith("table");
        Scope scope = new Scope(
                change.workspaceId(), change.detail(ofTables ? "database_id" : "application_id"), change.tableId(), 0);
        if (!group.visibility().sees(scope)) {
            return Async.item(Optional.empty());
        }
        return ofTables ? aboutTables(change, scope, group) : aboutDatabases(change, scope, group);
    }

    private Uni<Optional<JsonNode>> aboutDatabases(TailedEvent change, Scope scope, Group<SocketClient> group) {
        long id = scope.databaseId();
        ObjectNode message = OutgoingMessage.of(change.type());
        ObjectNode recorded = named(change, id).put("type", "database").putPOJO("tables", List.of());
        Uni<Optional<JsonNode>> database = Uni.createFrom()
                .deferred(() -> lookups.picture(group, "applications/" + id + "/", Json.tree(recorded)));
        return switch (change.type()) {
            case "application_created" -> database.map(found -> found.map(json -> message.set("application", json)));
            case "application_updated" ->
                database.map(found ->
                        found.map(json -> message.put("application_id", id).set("application", json)));
            case "application_deleted" -> Async.item(Optional.of(message.put("application_id", id)));
            default ->
                Async.item(Optional.of(message.put("workspace_id", scope.workspaceId())
                        .putPOJO(
                                "order",
                                order(
                                        change,
                                        "application_ids",
                                        group,
                                        each -> new Scope(scope.workspaceId(), each, 0, 0)))));
        };
    }

    private Uni<Optional<JsonNode>> aboutTables(TailedEvent change, Scope scope, Group<SocketClient> group) {
        long id = scope.tableId();
        ObjectNode message = OutgoingMessage.of(change.type());
        ObjectNode recorded = named(change, id).put("database_id", scope.databaseId());
        Uni<Optional<JsonNode>> table =
                Uni.createFrom().deferred(() -> lookups.picture(group, "database/tables/" + id + "/", recorded));
        return switch (change.type()) {
            case "table_created" -> table.map(found -> found.map(json -> message.set("table", json)));
            case "table_updated" ->
                table.map(found -> found.map(
                        json -> tableUpdated(json, change.details().path(RELOAD).asBoolean())));
            case "table_deleted" ->
                Async.item(Optional.of(
                        message.put("database_id", scope.databaseId()).put("table_id", id)));
            default ->
                Async.item(Optional.of(message.put("database_id", hash(scope.databaseId()))
                        .putPOJO(
                                "order", order(change, "table_ids", group, each -> scope.ofTable(new TableId(each))))));
        };
    }

    private static ObjectNode named(TailedEvent change, long id) {
        return Json.object()
                .put("id", id)
                .put("name", change.details().path("name").asText());
    }

    /** A hashed id is easily guessed, so those of hidden things are left out all the same. */
    private static List<String> order(
            TailedEvent change, String key, Group<SocketClient> group, LongFunction<Scope> scopeOf) {
        return change.details()
                .path(key)
                .valueStream()
                .map(JsonNode::asLong)
                .filter(id -> group.visibility().sees(scopeOf.apply(id)))
                .map(StructureHerald::hash)
                .toList();
    }

    private static String hash(long id) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(Long.toString(id).getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
