package dev.rowhouse.permissions.staff;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;

/**
 * What staff decide for the whole tenant.
 *
 * @param allowSignupsViaWorkspaceInvitations whether an invitation's link still lets someone sign up once that is closed
 */
public record Settings(
        boolean allowNewSignups, boolean allowSignupsViaWorkspaceInvitations, boolean allowResetPassword) {
    static final Sql COLUMNS =
            Sql.of("allow_new_signups, allow_signups_via_workspace_invitations, allow_reset_password");

    public static Uni<Settings> of(Database database) {
        return database.one(Sql.of("select ? from permissions.settings", COLUMNS), Settings::read);
    }

    static Settings read(Row row) {
        return new Settings(row.getBoolean(0), row.getBoolean(1), row.getBoolean(2));
    }

    public void requireSignUp(boolean invited) {
        if (!allowNewSignups && !(invited && allowSignupsViaWorkspaceInvitations)) {
            throw ErrorCode.ERROR_DISABLED_SIGNUP.because(
                    allowSignupsViaWorkspaceInvitations
                            ? "Sign-up is closed. Ask to be invited, and follow the invitation's link."
                            : "Sign-up is closed.");
        }
    }

    public void requirePasswordReset() {
        if (!allowResetPassword) {
            throw ErrorCode.ERROR_DISABLED_RESET_PASSWORD.because(
                    "Resetting a password by mail is switched off. Ask whoever runs this Rowhouse.");
        }
    }
}
