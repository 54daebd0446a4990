package dev.rowhouse.gateway.realtime.broadcast;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Subscription.SharedView;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.herald.Group;
import dev.rowhouse.gateway.realtime.herald.Readers;
import dev.rowhouse.gateway.realtime.log.EventTail;
import dev.rowhouse.gateway.realtime.log.PgSnapshot;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides who may hold a page: when they ask for it, and again whenever access has changed. */
@Singleton
public final class PageAccess {
    private static final Sql SEAL = Sql.of("concat_ws(' ', slug, public, password_stamp)");

    private final Database database;
    private final EventTail log;
    private final Readers readers;
    private final Renderers lookups;

    PageAccess(Database database, EventTail log, Readers readers, Renderers lookups) {
        this.database = database;
        this.log = log;
        this.readers = readers;
        this.lookups = lookups;
    }

    /** Empty if the page is refused. */
    public Uni<Optional<Subscription>> admit(SocketClient client, Topic topic) {
        if (topic instanceof Topic.OfView view) {
            return log.now()
                    .chain(now -> open(view)
                            .map(found -> found.map(
                                    opened -> new Subscription(client, topic, opened.scope(), now, opened.view()))));
        }
        if (client.actor().anonymous()) {
            return Async.item(Optional.empty());
        }
        if (topic instanceof Topic.OfTrash trash) {
            return log.now()
                    .map(now -> new Subscription(client, topic, Scope.workspace(trash.workspaceId()), now, null))
                    .chain(page -> allowed(List.of(page)))
                    .map(allowed -> allowed.stream().findFirst());
        }
        return log.now()
                .chain(now -> lookups.get(
                                client.actor(),
                                Service.SCHEMA,
                                "database/tables/" + topic.parameters().get("table_id") + "/")
                        .chain(table -> table.isEmpty()
                                ? Async.item(List.<Subscription>of())
                                : admit(client, topic, table.get(), now)))
                .map(allowed -> allowed.stream().findFirst());
    }

    /** Takes from their clients those of the pages that they may no longer hold, and tells them. */
    public Uni<Void> review(List<Subscription> pages, ClientRegistry audience) {
        Map<Scope, List<Subscription>> byTable =
                pages.stream().filter(page -> page.view() == null).collect(groupingBy(Subscription::scope));
        Map<Topic, List<Subscription>> byView =
                pages.stream().filter(page -> page.view() != null).collect(groupingBy(Subscription::topic));
        return Async.inTurn(
                        byTable.values(),
                        alike -> allowed(alike).invoke(kept -> discardOthers(alike, Set.copyOf(kept), audience)))
                .chain(() -> Async.inTurn(
                        byView.entrySet(),
                        alike -> open((Topic.OfView) alike.getKey())
                                .invoke(opened -> discardOthers(
                                        alike.getValue(),
                                        opened.isEmpty() ? Set.of() : Set.copyOf(alike.getValue()),
                                        audience))));
    }

    /** A shared view that a slug and a token open at this moment. */
    record Opened(Scope scope, SharedView view) {}

    /** The seal is read first: if the view changes in between, it is an old seal that matches nothing. */
    Uni<Optional<Opened>> open(Topic.OfView topic) {
        Sql sealed = Sql.of(
                "select workspace_id, database_id, table_id, id, ? from catalog.view_tables where slug = ?",
                SEAL,
                topic.slug());
        return database.find(sealed, row -> row)
                // A new tenant has no catalog until schema-service first touches it.
                .onFailure(SqlFailures.is(SqlFailures.UNDEFINED_TABLE))
                .recoverWithItem(Optional.empty())
                .chain(found -> found.isEmpty()
                        ? Async.item(Optional.<Opened>empty())
                        : lookups.sharedView(topic).map(info -> info.map(shown -> opened(found.get(), shown))));
    }

    /** The seals that a table's views have now. A page whose own is not among them has to be admitted again. */
    public Uni<Set<String>> sealsOf(long tableId) {
        return database.collect(
                Sql.of("select ? from catalog.view_tables where table_id = ?", SEAL, tableId),
                Collectors.mapping(row -> row.getString(0), toSet()));
    }

    private Uni<List<Subscription>> admit(SocketClient client, Topic topic, JsonNode table, PgSnapshot now) {
        long id = table.path("id").asLong();
        return database.list(
                        Sql.of("select workspace_id from catalog.table_versions where id = ?", id),
                        row -> new Scope(
                                row.getLong(0), table.path("database_id").asLong(), id, 0))
                .map(scopes -> scopes.stream()
                        .map(scope -> new Subscription(client, topic, scope, now, null))
                        .toList())
                .chain(this::allowed);
    }

    /** Of some table and row pages of one table, or pages of one trash. */
    private Uni<List<Subscription>> allowed(List<Subscription> pages) {
        return readers.ofPages(pages)
                .map(Group::membersOf)
                .chain(listeners -> Async.mapInTurn(
                        listeners,
                        page -> seesItsRow(page).map(seen -> seen ? List.of(page) : List.<Subscription>of())))
                .map(kept -> kept.stream().flatMap(List::stream).toList());
    }

    private Uni<Boolean> seesItsRow(Subscription page) {
        return page.topic() instanceof Topic.OfRow row
                ? lookups.get(
                                page.reader(),
                                Service.ROWS,
                                "database/rows/table/" + row.tableId() + "/" + row.rowId() + "/")
                        .map(Optional::isPresent)
                : Async.item(true);
    }

    private static void discardOthers(List<Subscription> pages, Set<Subscription> kept, ClientRegistry audience) {
        pages.stream()
                .filter(page -> !kept.contains(page) && page.isHeld())
                .forEach(page -> audience.discard(page.client(), page.topic()));
    }

    private static Opened opened(Row row, JsonNode info) {
        return new Opened(
                new Scope(row.getLong(0), row.getLong(1), row.getLong(2), 0),
                new SharedView(row.getLong(3), row.getString(4), info));
    }
}
