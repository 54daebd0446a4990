package dev.rowhouse.permissions.realtime;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.invitation.InvitationEvent;
import dev.rowhouse.permissions.role.RoleEvent;
import dev.rowhouse.permissions.role.RowRuleEvent;
import dev.rowhouse.permissions.team.TeamEvent;
import dev.rowhouse.permissions.user.UserEvent;
import dev.rowhouse.permissions.workspace.MemberEvent;
import dev.rowhouse.permissions.workspace.WorkspaceEvent;
import dev.rowhouse.permissions.workspace.WorkspaceOrderEvent;
import dev.rowhouse.permissions.workspace.Workspaces;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventRenderer;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.event.RenderRequest;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.permission.GroupCheck;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.web.Errors;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;

/** Messages about workspaces, their members, invitations and accounts. */
@Singleton
record PeopleMessages(Database database, Authoriser authoriser, Workspaces workspaces, ServiceClient services)
        implements EventRenderer {
    @Override
    public void register(Registry registry) {
        registry.add(WorkspaceEvent.Type.class, this::ofWorkspace);
        registry.add(WorkspaceOrderEvent.Type.class, this::ofOrder);
        registry.add(MemberEvent.Type.class, this::ofMember);
        registry.add(InvitationEvent.Type.class, this::ofInvitation);
        registry.add(UserEvent.Type.class, this::ofUser);
        registry.add(TeamEvent.Type.class, this::ofRights);
        registry.add(RoleEvent.Type.class, this::ofRights);
        registry.add(RowRuleEvent.Type.class, this::ofRights);
    }

    private Uni<List<Rendering>> ofWorkspace(WorkspaceEvent.Type type, RenderRequest request) {
        long id = request.scope().workspaceId();
        ObjectNode message = Rendering.message(type);
        ObjectNode workspace = Json.object()
                .put("id", id)
                .put("name", request.event().detailsAs(WorkspaceEvent.class).name());
        return switch (type) {
            case GROUP_CREATED -> tell(request, members(request), message.set("workspace", workspace));
            case GROUP_UPDATED ->
                tell(request, members(request), message.put("workspace_id", id).set("workspace", workspace));
            case GROUP_DELETED -> tell(request, members(request), message.put("workspace_id", id));
            case GROUP_RESTORED ->
                signedIn(request, members(request))
                        .chain(readers -> Async.mapEach(
                                readers,
                                reader -> restored(Caller.of(reader), id)
                                        .map(made -> new Rendering(List.of(reader), made))));
        };
    }

    /** Each member has a place and a role of their own in the workspace, and sees their own part of it. */
    private Uni<List<ObjectNode>> restored(Caller member, long id) {
        return workspaces
                .list(member)
                .map(all ->
                        all.stream().filter(workspace -> workspace.id() == id).toList())
                .chain(found -> Async.mapEach(
                        found,
                        workspace -> services.get(
                                        member,
                                        Service.SCHEMA,
                                        "/internal/descriptions/applications/" + id,
                                        JsonNode.class)
                                .map(databases -> Rendering.message(WorkspaceEvent.Type.GROUP_RESTORED)
                                        .put("workspace_id", id)
                                        .putPOJO("workspace", workspace)
                                        .<ObjectNode>set("applications", databases))))
                // They may have left the workspace, or signed out, this very moment.
                .onFailure(Errors::isRefusal)
                .recoverWithItem(List.of());
    }

    private Uni<List<Rendering>> ofOrder(WorkspaceOrderEvent.Type type, RenderRequest request) {
        List<Long> ids = request.event().detailsAs(WorkspaceOrderEvent.class).workspaceIds();
        return tell(
                request, user(request.event().userId()), Rendering.message(type).putPOJO("workspace_ids", ids));
    }

    /** Someone who has just been removed is no member, and is told too. */
    private Uni<List<Rendering>> ofMember(MemberEvent.Type type, RenderRequest request) {
        ObjectNode member = request.event().details().<ObjectNode>deepCopy().without(Event.EDIT);
        ObjectNode message = Rendering.message(type)
                .put("id", member.get("id").asLong())
                .put("workspace_id", request.scope().workspaceId())
                .set("workspace_user", member);
        return tell(
                request,
                Sql.of("? union ?", members(request), user(member.get("user_id").asLong())),
                message);
    }

    private Uni<List<Rendering>> ofInvitation(InvitationEvent.Type type, RenderRequest request) {
        String outcome = switch (type) {
            case GROUP_INVITATION_CREATED, GROUP_INVITATION_UPDATED -> "updated_or_created";
            case GROUP_INVITATION_ACCEPTED -> "accepted";
            case GROUP_INVITATION_REJECTED -> "rejected";
            case GROUP_INVITATION_DELETED -> "deleted";
        };
        JsonNode details = request.event().details();
        return tell(
                request,
                user(details.path("invitee_id").asLong()),
                Rendering.message("workspace_invitation_" + outcome).set("invitation", details.get("received")));
    }

    /** For those who share a workspace with the user. */
    private Uni<List<Rendering>> ofUser(UserEvent.Type type, RenderRequest request) {
        UserEvent user = request.event().detailsAs(UserEvent.class);
        Sql colleagues = Sql.of("""
                select other.user_id
                from permissions.workspace_members own join permissions.workspace_members other using (workspace_id)
                where own.user_id = ? union ?""", user.id(), user(user.id()));
        return tell(request, colleagues, Rendering.message(type).putPOJO("user", user));
    }

    private Uni<List<Rendering>> ofRights(EventType<?> type, RenderRequest request) {
        return tell(
                request,
                members(request),
                Rendering.message("permissions_updated")
                        .put("workspace_id", request.scope().workspaceId()));
    }

    private Uni<List<Rendering>> tell(RenderRequest request, Sql userIds, ObjectNode message) {
        return signedIn(request, userIds).map(readers -> List.of(new Rendering(readers, List.of(message))));
    }

    /** The readers who are among the users that the query gives, and whose sign-in still stands. */
    private Uni<List<Actor>> signedIn(RenderRequest request, Sql userIds) {
        return database.collect(userIds, Collectors.mapping(row -> row.getLong(0), toSet()))
                .map(users -> request.readers().stream()
                        .filter(reader -> users.contains(reader.userId()))
                        .toList())
                .chain(readers -> authoriser.grantEach(new GroupCheck(readers, Operation.LIST_WORKSPACES, Scope.ROOT)))
                .map(answers -> answers.stream().map(GroupCheck.Answer::actor).toList());
    }

    private static Sql members(RenderRequest request) {
        return Sql.of(
                "select user_id from permissions.workspace_members where workspace_id = ?",
                request.scope().workspaceId());
    }

    private static Sql user(long id) {
        return Sql.of("select ?::bigint", id);
    }
}
