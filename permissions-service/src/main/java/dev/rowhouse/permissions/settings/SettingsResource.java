package dev.rowhouse.permissions.settings;

import static dev.rowhouse.permissions.settings.TenantSettings.Type.SETTINGS_UPDATED;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.Open;
import dev.rowhouse.platform.caller.PublicUrl;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.mail.Outbox;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/settings")
@Tag(name = "Settings")
public final class SettingsResource {
    /** Strangers read this, so it has only a few names, and no address. */
    private static final Sql STAFF_NAMES =
            Sql.of("array(select name from permissions.account where staff and active order by id limit 3)");

    private final Database database;
    private final Authoriser authoriser;
    private final Outbox outbox;
    private final FirstAccountLinks firstAccountLinks;
    private final PublicUrl publicUrl;
    private final EventLog events;

    SettingsResource(
            Database database,
            Authoriser authoriser,
            Outbox outbox,
            FirstAccountLinks firstAccountLinks,
            PublicUrl publicUrl,
            EventLog events) {
        this.database = database;
        this.authoriser = authoriser;
        this.outbox = outbox;
        this.firstAccountLinks = firstAccountLinks;
        this.publicUrl = publicUrl;
        this.events = events;
    }

    /**
     * What a client needs to know before anyone signs in.
     *
     * @param showAdminSignupPage whether the first account, which will be staff, is still to be made
     * @param firstAccountNeedsLink whether that takes the link that the operator was given
     * @param publicUrl what links in mail start with
     * @param staffNames whom to ask for a new password; empty where that can be had by mail
     */
    public record PublicSettings(
            boolean allowNewSignups,
            boolean allowSignupsViaWorkspaceInvitations,
            boolean allowResetPassword,
            boolean showAdminSignupPage,
            boolean firstAccountNeedsLink,
            boolean mailEnabled,
            String emailVerification,
            String publicUrl,
            List<String> staffNames) {}

    public record SettingsUpdate(
            @Nullable Boolean allowNewSignups,
            @Nullable Boolean allowSignupsViaWorkspaceInvitations,
            @Nullable Boolean allowResetPassword) {}

    @GET
    @Open
    @SecurityRequirementsSet({})
    public Uni<PublicSettings> getSettings() {
        Sql query = Sql.of(
                "select ?, not exists (select from permissions.account), ? from permissions.settings",
                TenantSettings.columns(),
                STAFF_NAMES);
        return database.one(query, this::shown);
    }

    @PATCH
    @Path("update")
    public Uni<PublicSettings> updateSettings(SettingsUpdate request) {
        Caller caller = Caller.current();
        Sql update = Sql.of(
                """
                update permissions.settings set
                    allow_new_signups = coalesce(?, allow_new_signups),
                    sign_up_settled = sign_up_settled or ?::boolean,
                    allow_signups_via_workspace_invitations = coalesce(?, allow_signups_via_workspace_invitations),
                    allow_reset_password = coalesce(?, allow_reset_password)
                returning ?""",
                request.allowNewSignups(),
                request.allowNewSignups() != null,
                request.allowSignupsViaWorkspaceInvitations(),
                request.allowResetPassword(),
                TenantSettings.columns());
        return database.transaction(() -> authoriser
                .require(caller, Operation.UPDATE_SETTINGS, Scope.ROOT)
                .chain(() -> database.one(update, TenantSettings::read))
                .call(settings -> events.append(caller, Event.of(SETTINGS_UPDATED, null, settings)))
                .chain(this::getSettings));
    }

    private PublicSettings shown(Row row) {
        TenantSettings settings = TenantSettings.read(row);
        boolean noAccountYet = row.getBoolean(3);
        boolean resetsByMail = outbox.enabled() && settings.allowResetPassword();
        return new PublicSettings(
                settings.allowNewSignups(),
                settings.allowSignupsViaWorkspaceInvitations(),
                settings.allowResetPassword(),
                noAccountYet,
                noAccountYet && firstAccountLinks.needed(),
                outbox.enabled(),
                outbox.enabled() ? "recommended" : "no_verification",
                publicUrl.current(),
                resetsByMail ? List.of() : List.of(row.getArrayOfStrings(4)));
    }
}
