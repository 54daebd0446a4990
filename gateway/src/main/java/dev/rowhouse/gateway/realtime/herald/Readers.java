package dev.rowhouse.gateway.realtime.herald;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Asks who may read something at this moment. One call serves any number of recipients. */
@Singleton
public final class Readers {
    private final Database database;
    private final Permissions permissions;

    Readers(Database database, Permissions permissions) {
        this.database = database;
        this.permissions = permissions;
    }

    /** Those of the clients whose sign-in still stands. */
    public Uni<List<SocketClient>> signedIn(List<SocketClient> clients) {
        return allowed(clients, SocketClient::actor, Operation.LIST_WORKSPACES, Scope.ROOT)
                .map(Group::membersOf);
    }

    /** The clients of those who are members of the change's workspace, or who are named besides. */
    Uni<List<SocketClient>> members(TailedEvent change, ClientRegistry audience, long alsoUserId) {
        return among(
                audience.awaiting(change),
                Sql.of(
                        "select user_id from permissions.workspace_members where workspace_id = ? union select ?::bigint",
                        change.workspaceId(),
                        alsoUserId));
    }

    /** The clients of the users whose ids the query gives. */
    Uni<List<SocketClient>> among(List<SocketClient> clients, Sql userIds) {
        if (clients.isEmpty()) {
            return Async.item(clients);
        }
        Set<Long> present =
                clients.stream().map(client -> client.actor().userId()).collect(toSet());
        return database.collect(
                        Sql.of("select user_id from (?) users where user_id = any(?)", userIds, Sql.ids(present)),
                        Collectors.mapping(row -> row.getLong(0), toSet()))
                .map(found -> clients.stream()
                        .filter(client -> found.contains(client.actor().userId()))
                        .toList());
    }

    Uni<List<Group<SocketClient>>> ofWorkspace(TailedEvent change, ClientRegistry audience) {
        return members(change, audience, Actor.NOBODY)
                .chain(clients -> allowed(
                        clients, SocketClient::actor, Operation.LIST_DATABASES, Scope.workspace(change.workspaceId())));
    }

    /** The holders of pages of one table, or of one trash. */
    public Uni<List<Group<Subscription>>> ofPages(List<Subscription> pages) {
        return pages.isEmpty()
                ? Async.item(List.of())
                : allowed(
                        pages,
                        Subscription::reader,
                        pages.get(0).topic() instanceof Topic.OfTrash
                                ? Operation.READ_TRASH
                                : Operation.LISTEN_TO_TABLE,
                        pages.get(0).scope());
    }

    private <T> Uni<List<Group<T>>> allowed(
            List<T> recipients, Function<T, Actor> actorOf, Operation operation, Scope scope) {
        if (recipients.isEmpty()) {
            return Async.item(List.of());
        }
        return permissions
                .grantsFor(recipients.stream().map(actorOf).toList(), operation, scope)
                .map(grants -> group(recipients, actorOf, grants));
    }

    private static <T> List<Group<T>> group(List<T> recipients, Function<T, Actor> actorOf, Map<Actor, Grant> grants) {
        Map<Visibility, List<T>> alike = recipients.stream()
                .filter(recipient -> grants.containsKey(actorOf.apply(recipient)))
                .collect(groupingBy(recipient ->
                        requireNonNull(grants.get(actorOf.apply(recipient))).visibility()));
        return alike.entrySet().stream()
                .map(group -> new Group<>(
                        group.getValue(), actorOf.apply(group.getValue().get(0)), group.getKey()))
                .toList();
    }
}
