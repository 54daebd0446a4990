package dev.rowhouse.permissions.workspace;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.user.EntityWithId;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;

@Entity
@DynamicUpdate
@Table(schema = "permissions", name = "member")
public class Member extends EntityWithId {
    private static final String FETCH_JOINS = "from Member m join fetch m.workspace join fetch m.account ";

    @ManyToOne(optional = false)
    public Workspace workspace;

    @ManyToOne(optional = false)
    public Account account;

    @Enumerated(EnumType.STRING)
    public Role role;

    /** The workspace's place in this member's own list. */
    public int position;

    public Instant createdOn = Instant.now().truncatedTo(ChronoUnit.MICROS);

    /** Adds the user, with the workspace last in their list. */
    public static Uni<Member> join(Workspace workspace, long accountId, Role role) {
        Member member = new Member();
        member.workspace = workspace;
        member.role = role;
        return Account.<Account>findById(accountId)
                .invoke(account -> member.account = account)
                .chain(() -> count("workspace.id", workspace.id))
                .invoke(members -> Limits.check(members + 1, Limits.MEMBERS_PER_WORKSPACE, "A workspace", "members"))
                .chain(() -> ofAccount(accountId))
                .invoke(others ->
                        Limits.check(others.size() + 1L, Limits.WORKSPACES_PER_ACCOUNT, "An account", "workspaces"))
                .invoke(others -> member.position = others.isEmpty() ? 1 : others.get(others.size() - 1).position + 1)
                .chain(() -> member.<Member>persist());
    }

    /** The longest-standing admin. Fails unless the workspace is live. */
    public static Uni<Member> firstAdminOf(long workspaceId) {
        String admins =
                "where m.workspace.id = ?1 and m.workspace.state = LIVE and m.role = ADMIN and m.account.active = true order by m.id";
        return firstOrFail(find(FETCH_JOINS + admins, workspaceId), Scope.workspace(workspaceId)::missing);
    }

    /** Fails unless the user is a member of the workspace. */
    public static Uni<Member> require(long workspaceId, long accountId) {
        return firstOrFail(
                find(FETCH_JOINS + "where m.workspace.id = ?1 and m.account.id = ?2", workspaceId, accountId),
                () -> ErrorCode.ERROR_GROUP_USER_DOES_NOT_EXIST.because(
                        "User " + accountId + " is not a member of the workspace."));
    }

    static Uni<Member> withId(long id) {
        return firstOrFail(find(FETCH_JOINS + "where m.id = ?1", id), () -> missing(id));
    }

    static RowhouseException missing(long id) {
        return ErrorCode.ERROR_GROUP_USER_DOES_NOT_EXIST.because("There is no membership with id " + id + ".");
    }

    /** The user's memberships of live workspaces, in the user's order. */
    static Uni<List<Member>> ofAccount(long accountId) {
        return list(
                FETCH_JOINS + "where m.account.id = ?1 and m.workspace.state = LIVE order by m.position, m.id",
                accountId);
    }

    static Uni<List<Member>> ofWorkspaces(List<Long> workspaceIds) {
        return list(FETCH_JOINS + "where m.workspace.id in ?1 order by m.id", workspaceIds);
    }

    long workspaceId() {
        return workspace.id;
    }

    void moveTo(int place) {
        position = place;
    }
}
