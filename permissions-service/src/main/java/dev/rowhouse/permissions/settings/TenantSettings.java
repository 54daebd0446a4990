package dev.rowhouse.permissions.settings;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventType;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import org.eclipse.microprofile.config.ConfigProvider;

/**
 * What staff decide for the whole tenant.
 *
 * @param allowSignupsViaWorkspaceInvitations whether an invitation's link still lets someone sign up once that is closed
 */
public record TenantSettings(
        boolean allowNewSignups, boolean allowSignupsViaWorkspaceInvitations, boolean allowResetPassword) {
    public enum Type implements EventType<TenantSettings> {
        SETTINGS_UPDATED
    }

    static Sql columns() {
        return Sql.of("""
            allow_new_signups and (sign_up_settled or ?::boolean or not exists (select from permissions.account)),
            allow_signups_via_workspace_invitations, allow_reset_password""", leftOpen());
    }

    public static Uni<TenantSettings> of(Database database) {
        return database.one(Sql.of("select ? from permissions.settings", columns()), TenantSettings::read);
    }

    /** The first account closes sign-up, unless the installation leaves it open. From then on staff decide. */
    public static Uni<Integer> settleSignUp(Database database) {
        return database.execute(
                Sql.of("update permissions.settings set allow_new_signups = ?, sign_up_settled = true", leftOpen()));
    }

    static TenantSettings read(Row row) {
        return new TenantSettings(row.getBoolean(0), row.getBoolean(1), row.getBoolean(2));
    }

    private static boolean leftOpen() {
        return ConfigProvider.getConfig()
                .getOptionalValue("rowhouse.open-sign-up", Boolean.class)
                .orElse(false);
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
