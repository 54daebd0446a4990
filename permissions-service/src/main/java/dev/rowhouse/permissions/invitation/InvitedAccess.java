package dev.rowhouse.permissions.invitation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.permissions.role.AssignRoleActionType;
import dev.rowhouse.permissions.role.AssignedRole;
import dev.rowhouse.permissions.team.Team;
import dev.rowhouse.permissions.team.Teams;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The teams and the role that an invitation carries. */
@Singleton
record InvitedAccess(Teams teams, AssignRoleActionType roles) {
    /** What is left out stays, so that inviting again for a new link lifts no restriction. A JSON null removes the role. */
    Uni<Void> change(Invitation invitation, @Nullable JsonNode role, @Nullable List<Long> teamIds) {
        if (role != null) {
            invitation.assignedRole = role.isNull() ? null : named(role);
        }
        if (teamIds == null) {
            return Async.done();
        }
        List<Long> ids = teamIds.stream().distinct().sorted().toList();
        return teams.require(invitation.workspace.id, ids, Team::missing)
                .invoke(() -> invitation.teamIds = ids.toArray(Long[]::new))
                .replaceWithVoid();
    }

    /** A team that is gone may have been what hid something from the newcomer, so nobody joins without it. */
    Uni<List<Team>> requireTeams(Invitation invitation) {
        return teams.require(
                invitation.workspace.id,
                List.of(invitation.teamIds),
                id -> ErrorCode.ERROR_TEAM_DOES_NOT_EXIST.because(
                        "This invitation is to a team that has been deleted. Ask " + invitation.invitedBy.name
                                + " to change the invitation."));
    }

    /** In the transaction of joining, and in the inviter's name. */
    Uni<Void> grant(Invitation invitation, long userId) {
        Caller inviter = invitation.invitedBy.asCaller();
        AssignedRole role = invitation.assignedRole;
        return requireTeams(invitation)
                .chain(all -> Async.forEach(all, team -> teams.addNewcomer(inviter, team, userId)))
                .chain(() -> role == null
                        ? Async.done()
                        : roles.assignNewcomer(inviter, invitation.workspace.id, userId, role));
    }

    private static AssignedRole named(JsonNode name) {
        return Stream.of(AssignedRole.values())
                .filter(role -> role.name().equals(name.textValue()))
                .findFirst()
                .orElseThrow(() -> Problems.at(
                        "role",
                        new InvalidValueException(
                                "invalid_choice", "This must be ADMIN, BUILDER, EDITOR, VIEWER, NO_ACCESS or null.")));
    }
}
