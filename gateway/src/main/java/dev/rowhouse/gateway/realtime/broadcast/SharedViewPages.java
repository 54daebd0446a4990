package dev.rowhouse.gateway.realtime.broadcast;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.sharing.SharedViewUpdate;
import dev.rowhouse.platform.web.Errors;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Opens shared views for their pages, at first and after each change. A page ends when its link no longer opens it. */
@Singleton
record SharedViewPages(Database database, ServiceClient services) {
    private static final Sql FINGERPRINT = Sql.of("concat_ws(' ', slug, public, password_stamp)");

    /** A shared view that a slug and a token open at this moment, and what its pages are to be told. */
    record Opened(Scope scope, Subscription.SharedView view, List<ObjectNode> messages) {}

    static PendingSend reloadRows(Subscription page) {
        return new PendingSend.ToPages(
                List.of(page), SharedViewUpdate.reloadRows(((Topic.OfView) page.topic()).slug()));
    }

    /** Empty unless the slug and the token open it. */
    Uni<Optional<Opened>> open(Topic.OfView link) {
        return open(link, new SharedViewUpdate.Request(null, NullNode.instance));
    }

    Uni<List<PendingSend>> update(TailedEvent event, ClientRegistry clients) {
        Scope place = event.place();
        Map<List<Object>, List<Subscription>> alike = (place.tableId() == 0
                        ? clients.pagesIn(place.workspaceId())
                        : clients.pagesOf(place.tableId()))
                .stream()
                        .filter(page -> concerns(event, page))
                        .collect(groupingBy(page -> List.of(page.topic(), shown(page))));
        return PendingSend.forEach(
                alike.values(),
                pages -> open(
                                (Topic.OfView) pages.get(0).topic(),
                                new SharedViewUpdate.Request(event.logged(), shown(pages.get(0))))
                        .map(opened -> opened.map(now -> renew(pages, now, event, clients))
                                .orElseGet(() -> List.of(
                                        () -> pages.forEach(page -> clients.discard(page.client(), page.topic()))))));
    }

    /**
     * Keeps messages from the pages whose link has changed since they opened it. It is asked after the messages have been
     * made, so that a link which has ended shows nothing of what came after.
     *
     * @param pages all of one table
     */
    Uni<List<PendingSend>> unlessEnded(List<Subscription> pages, List<PendingSend> sends) {
        if (pages.stream().allMatch(page -> page.view() == null)) {
            return Async.item(sends);
        }
        Sql fingerprints = Sql.of(
                "select ? from catalog.view_tables where table_id = ?",
                FINGERPRINT,
                pages.get(0).scope().tableId());
        return database.collect(fingerprints, Collectors.mapping(row -> row.getString(0), toSet()))
                .map(current -> sends.stream()
                        .map(send -> send instanceof PendingSend.ToPages to
                                ? to.onlyIf(page -> page.hasFingerprintAmong(current))
                                : send)
                        .toList());
    }

    /** The fingerprint is read first: if the view changes in between, it is an old fingerprint that matches nothing. */
    private Uni<Optional<Opened>> open(Topic.OfView link, SharedViewUpdate.Request request) {
        Sql view = Sql.of(
                "select workspace_id, database_id, table_id, id, ? from catalog.view_tables where slug = ?",
                FINGERPRINT,
                link.slug());
        Map<String, String> headers =
                link.token() == null ? Map.of() : Map.of(Headers.VIEW_AUTHORIZATION, "JWT " + link.token());
        return database.find(view, row -> row)
                .chain(found -> found.isEmpty()
                        ? Async.item(Optional.<Opened>empty())
                        : services.ask(
                                        Caller.of(Actor.nobody()),
                                        Service.SCHEMA,
                                        SharedViewUpdate.PATH + link.slug(),
                                        headers,
                                        request,
                                        SharedViewUpdate.class)
                                .map(update -> found.map(row -> opened(row, update))))
                // A new tenant has no catalog until schema-service first touches it.
                .onFailure(SqlFailures.is(SqlFailures.UNDEFINED_TABLE).or(Errors::isRefusal))
                .recoverWithItem(Optional.empty());
    }

    private static List<PendingSend> renew(
            List<Subscription> pages, Opened now, TailedEvent event, ClientRegistry clients) {
        List<Subscription> awaiting =
                pages.stream().filter(page -> page.awaits(event)).toList();
        return List.of(() -> {
            pages.forEach(page -> clients.renew(page.showing(now.view())));
            now.messages().forEach(message -> new PendingSend.ToPages(awaiting, message).send());
        });
    }

    private static boolean concerns(TailedEvent event, Subscription page) {
        Subscription.SharedView view = page.view();
        return view != null
                && !page.since().includes(event)
                && event.logged().details().path("view_id").asLong(view.id()) == view.id();
    }

    private static JsonNode shown(Subscription page) {
        return requireNonNull(page.view()).info();
    }

    private static Opened opened(Row row, SharedViewUpdate update) {
        return new Opened(
                new Scope(row.getLong(0), row.getLong(1), row.getLong(2), 0),
                new Subscription.SharedView(row.getLong(3), row.getString(4), update.info()),
                update.messages());
    }
}
