package dev.rowhouse.permissions.workspace;

import dev.rowhouse.permissions.chain.Role;
import java.time.Instant;
import java.util.List;

/** A workspace as one of its members sees it. */
public record Membership(long id, String name, List<WorkspaceUser> users, int order, Role permissions) {
    /** @param members those of this workspace, and maybe of others */
    static Membership of(Member own, List<Member> members) {
        List<WorkspaceUser> users = members.stream()
                .filter(member -> member.workspace.id.equals(own.workspace.id))
                .map(WorkspaceUser::of)
                .toList();
        return new Membership(own.workspace.id, own.workspace.name, users, own.position, own.role);
    }

    public record WorkspaceUser(
            long id, String name, String email, long workspace, Role permissions, Instant createdOn, long userId) {
        public static WorkspaceUser of(Member member) {
            return new WorkspaceUser(
                    member.id,
                    member.account.name,
                    member.account.email,
                    member.workspace.id,
                    member.role,
                    member.createdOn,
                    member.account.id);
        }
    }
}
