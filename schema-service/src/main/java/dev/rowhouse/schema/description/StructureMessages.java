package dev.rowhouse.schema.description;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.event.EventRenderer;
import dev.rowhouse.platform.event.LoggedEvent;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.event.TableEvent;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.application.ApplicationRef;
import dev.rowhouse.schema.application.Applications;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.CatalogReaders;
import dev.rowhouse.schema.catalog.OrderEvent;
import dev.rowhouse.schema.table.TableJson;
import dev.rowhouse.schema.table.Tables;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Messages about databases and tables, and about the order of those and of views. */
@Singleton
record StructureMessages(CatalogReaders readers, Applications applications, Tables tables) implements EventRenderer {
    @Override
    public void register(Registry registry) {
        registry.add(
                ApplicationRef.Type.class,
                (type, request) -> readers.render(request, place -> ofDatabase(type, request.event(), place)));
        registry.add(
                TableEvent.Type.class,
                (type, request) -> readers.render(request, place -> ofTable(type, request.event(), place)));
        registry.add(
                OrderEvent.Type.class,
                (type, request) -> readers.render(
                        request, place -> Async.item(ofOrder(type, request.event(), place.visibility()))));
    }

    private Uni<Optional<ObjectNode>> ofDatabase(ApplicationRef.Type type, LoggedEvent event, Catalog.Place place) {
        ApplicationRef database = event.detailsAs(ApplicationRef.class);
        long id = database.applicationId();
        if (!place.visibility().sees(Scope.database(place.scope().workspaceId(), id))) {
            return Async.item(Optional.empty());
        }
        ObjectNode message = Rendering.message(type);
        ObjectNode bare = Json.object().put("id", id).put("type", "database").putPOJO("tables", List.of());
        Uni<Optional<ObjectNode>> shown = named(database.name(), () -> applications.describe(place, id), bare, place);
        return switch (type) {
            case APPLICATION_CREATED -> shown.map(found -> found.map(json -> message.set("application", json)));
            case APPLICATION_UPDATED ->
                shown.map(found ->
                        found.map(json -> message.put("application_id", id).set("application", json)));
            case APPLICATION_DELETED -> Async.item(Optional.of(message.put("application_id", id)));
        };
    }

    /** A refresh may stem from another table, which is then the event's place. Who does not see that one is not told. */
    private Uni<Optional<ObjectNode>> ofTable(TableEvent.Type type, LoggedEvent event, Catalog.Place place) {
        TableEvent table = event.detailsAs(TableEvent.class);
        long id = table.tableId().value();
        Scope scope = new Scope(place.scope().workspaceId(), table.databaseId(), id, 0);
        if (!place.visibility().sees(scope) || !place.visibility().sees(event.place())) {
            return Async.item(Optional.empty());
        }
        ObjectNode message = Rendering.message(type);
        ObjectNode bare = Json.object().put("id", id).put("database_id", table.databaseId());
        Supplier<Uni<TableJson>> read =
                () -> tables.describe(new Catalog.Place(scope, place.workspaceName(), place.visibility()));
        Uni<Optional<ObjectNode>> shown =
                table.forceTableRefresh() ? present(read) : named(table.name(), read, bare, place);
        return switch (type) {
            case TABLE_CREATED -> shown.map(found -> found.map(json -> message.set("table", json)));
            case TABLE_UPDATED ->
                shown.map(found -> found.map(json -> message.put("table_id", id)
                        .put("force_table_refresh", table.forceTableRefresh())
                        .set("table", json)));
            case TABLE_DELETED ->
                Async.item(Optional.of(
                        message.put("database_id", table.databaseId()).put("table_id", id)));
        };
    }

    /**
     * These events record only a name. Readers from whom nothing is hidden get that one, even if the thing is gone.
     *
     * @param bare what is known of it then
     */
    private <T> Uni<Optional<ObjectNode>> named(
            String name, Supplier<Uni<T>> read, ObjectNode bare, Catalog.Place place) {
        return present(read)
                .map(now -> place.visibility().unrestricted()
                        ? Optional.of(now.orElse(bare).put("name", name))
                        : now);
    }

    private <T> Uni<Optional<ObjectNode>> present(Supplier<Uni<T>> read) {
        return Uni.createFrom()
                .deferred(() -> readers.present(() -> read.get().map(json -> (ObjectNode) Json.tree(json))));
    }

    private static Optional<ObjectNode> ofOrder(OrderEvent.Type type, LoggedEvent event, Visibility visibility) {
        Scope parent = event.place();
        List<Long> ids = event.detailsAs(OrderEvent.class).ids();
        ObjectNode message = Rendering.message(type);
        return Optional.of(
                        switch (type) {
                            case APPLICATIONS_REORDERED ->
                                message.put("workspace_id", parent.workspaceId())
                                        .putPOJO(
                                                "order",
                                                hashes(
                                                        ids,
                                                        id -> visibility.sees(
                                                                Scope.database(parent.workspaceId(), id))));
                            case TABLES_REORDERED ->
                                message.put("database_id", hash(parent.databaseId()))
                                        .putPOJO(
                                                "order",
                                                hashes(ids, id -> visibility.sees(parent.ofTable(new TableId(id)))));
                            case VIEWS_REORDERED ->
                                message.put("table_id", parent.tableId()).putPOJO("order", ids);
                        })
                .filter(made -> visibility.sees(parent));
    }

    /** A hashed id is easily guessed, so those of hidden things are left out all the same. */
    private static List<String> hashes(List<Long> ids, Predicate<Long> seen) {
        return ids.stream().filter(seen).map(StructureMessages::hash).toList();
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
