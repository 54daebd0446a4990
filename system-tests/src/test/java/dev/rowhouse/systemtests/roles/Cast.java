package dev.rowhouse.systemtests.roles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.accounts.Staff;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One caller of every kind, around one workspace. */
final class Cast {
    private static final List<String> RANKS = List.of("member", "viewer", "editor", "builder", "admin");

    /** @param rank the place of their role, or their token's owner's, in {@link #RANKS}; -1 outside the workspace */
    record Caller(String name, Api api, int rank, boolean token) {
        boolean isLetIn(String who) {
            return switch (who) {
                case "anyone" -> true;
                case "account" -> !token && !name.equals("anonymous");
                case "account+token" -> !name.equals("anonymous");
                case "staff" -> name.equals("staff");
                case "own" -> name.equals("ADMIN");
                case "token" -> token;
                default -> (!token || who.endsWith("+token")) && rank >= rankOf(who.replace("+token", ""));
            };
        }
    }

    final User admin;
    final User stranger;
    final Workspace workspace;
    final List<Caller> callers = new ArrayList<>();

    private final Map<String, User> byRole = new LinkedHashMap<>();

    Cast(Api anonymous, Installation rowhouse) {
        // The first, since on a new installation the first account is staff anyway.
        User staff = Staff.appoint(rowhouse, User.signUp(anonymous, "Staff"));
        stranger = User.signUp(anonymous, "Stranger");
        admin = User.signUp(anonymous, "Admin");
        List.of("NO_ACCESS", "VIEWER", "EDITOR", "BUILDER")
                .forEach(role -> byRole.put(role, User.signUp(anonymous, role)));
        workspace = newWorkspace();

        callers.add(new Caller("anonymous", anonymous, -1, false));
        callers.add(new Caller("stranger", stranger.api(), -1, false));
        callers.add(new Caller("staff", staff.api(), -1, false));
        byRole.forEach((role, user) -> callers.add(new Caller(
                role, user.api(), role.equals("NO_ACCESS") ? 0 : rankOf(role.toLowerCase(Locale.ROOT)), false)));
        callers.add(new Caller("a viewer's token", tokenOf(byRole.get("VIEWER"), anonymous), rankOf("viewer"), true));
        callers.add(new Caller("an admin's token", tokenOf(admin, anonymous), rankOf("admin"), true));
        callers.add(new Caller("ADMIN", admin.api(), rankOf("admin"), false));
    }

    User user(String role) {
        return byRole.get(role);
    }

    /** Another workspace, in which each has the same role. */
    Workspace newWorkspace() {
        Workspace created = admin.createWorkspace("Work");
        byRole.forEach((role, user) -> {
            Invitation.send(created, user.email()).acceptAs(user).ok();
            new Access(created).assign(user, Access.at(created), role);
        });
        return created;
    }

    private Api tokenOf(User owner, Api anonymous) {
        return TestToken.create(new Workspace(owner, workspace.id())).at(anonymous);
    }

    private static int rankOf(String role) {
        assertThat(RANKS).contains(role);
        return RANKS.indexOf(role);
    }
}
