package dev.rowhouse.gateway.realtime.broadcast;

import static java.util.stream.Collectors.groupingBy;

import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.EventTail;
import dev.rowhouse.model.change.HistoryPage;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.description.AdmittedTable;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.web.Errors;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides who may hold a socket or a page: when they ask for it, and again whenever access has changed. */
@Singleton
public record PageAccess(EventTail log, Permissions permissions, ServiceClient services, SharedViewPages sharedViews) {
    public Uni<Boolean> isSignedIn(Actor actor) {
        return permissions
                .grantsFor(List.of(actor), Operation.LIST_WORKSPACES, Scope.ROOT)
                .map(grants -> !grants.isEmpty());
    }

    /** Empty if the page is refused. */
    public Uni<Optional<Subscription>> admit(SocketClient client, Topic topic) {
        if (topic instanceof Topic.OfView view) {
            return log.now()
                    .chain(now -> sharedViews
                            .open(view)
                            .map(found -> found.map(
                                    opened -> new Subscription(client, topic, opened.scope(), now, opened.view()))));
        }
        if (client.actor().anonymous()) {
            return Async.item(Optional.empty());
        }
        return log.now()
                .chain(now -> admitTo(topic, Caller.of(client.actor()))
                        .map(scope -> new Subscription(client, topic, scope, now, null)))
                .chain(page -> seesItsRow(page).map(seen -> Optional.of(page).filter(found -> seen)))
                .onFailure(Errors::isRefusal)
                .recoverWithItem(Optional.empty());
    }

    /** Takes from their clients those of the pages that they may no longer hold, and tells them. */
    public Uni<Void> review(List<Subscription> pages, ClientRegistry clients) {
        Map<Object, List<Subscription>> alike =
                pages.stream().collect(groupingBy(page -> page.view() == null ? page.scope() : page.topic()));
        return Async.forEach(
                alike.values(),
                some -> refusedAmong(some)
                        .invoke(refused -> refused.stream()
                                .filter(Subscription::isHeld)
                                .forEach(page -> clients.discard(page.client(), page.topic()))));
    }

    /** The grants of those who may hold these pages of one table, or of one trash. */
    Uni<Map<Actor, Grant>> grantsFor(List<Subscription> pages) {
        Subscription first = pages.get(0);
        Operation operation = first.topic() instanceof Topic.OfTrash ? Operation.READ_TRASH : Operation.LISTEN_TO_TABLE;
        return permissions.grantsFor(pages.stream().map(Subscription::reader).toList(), operation, first.scope());
    }

    private Uni<Scope> admitTo(Topic topic, Caller caller) {
        if (topic instanceof Topic.OfTrash trash) {
            Scope workspace = Scope.workspace(trash.workspaceId());
            return permissions.require(caller, Operation.READ_TRASH, workspace).replaceWith(workspace);
        }
        TableId table = new TableId(topic.parameters().get("table_id").asLong());
        return AdmittedTable.ask(services, caller, Operation.LISTEN_TO_TABLE, table)
                .map(AdmittedTable::scope);
    }

    private Uni<List<Subscription>> refusedAmong(List<Subscription> alike) {
        if (alike.get(0).topic() instanceof Topic.OfView link) {
            return sharedViews.open(link).map(opened -> opened.isEmpty() ? alike : List.of());
        }
        return grantsFor(alike)
                .chain(grants -> Async.mapEach(
                        alike, page -> grants.containsKey(page.reader()) ? seesItsRow(page) : Async.item(false)))
                .map(kept -> IntStream.range(0, alike.size())
                        .filter(place -> !kept.get(place))
                        .mapToObj(alike::get)
                        .toList());
    }

    private Uni<Boolean> seesItsRow(Subscription page) {
        return page.topic() instanceof Topic.OfRow row
                ? services.ask(
                                Caller.of(page.reader()),
                                Service.ROWS,
                                HistoryPage.PATH,
                                new HistoryPage.Request(page.scope().table(), row.rowId(), List.of()),
                                HistoryPage.class)
                        .replaceWith(true)
                        .onFailure(Errors::isRefusal)
                        .recoverWithItem(false)
                : Async.item(true);
    }
}
