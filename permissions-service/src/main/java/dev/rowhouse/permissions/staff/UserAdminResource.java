package dev.rowhouse.permissions.staff;

import static dev.rowhouse.permissions.user.UserEvent.Type.USER_UPDATED;
import static dev.rowhouse.platform.event.SignOutEvent.Type.USER_DEACTIVATED;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.CommaList;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.account.Accounts;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.permissions.user.UserEvent;
import dev.rowhouse.permissions.workspace.LastAdmins;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.web.Page;
import dev.rowhouse.platform.web.Paging;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What staff do with other people's accounts. */
@Singleton
@Path("/api/admin/users")
@Tag(name = "Admin")
public final class UserAdminResource {
    private static final Map<String, String> SORT_COLUMNS = new TreeMap<>(Map.of(
            "id", "id",
            "name", "lower(name)",
            "username", "email",
            "is_active", "active",
            "date_joined", "created_on",
            "last_login", "last_sign_in"));

    private final Database database;
    private final Authoriser authoriser;
    private final Accounts accounts;
    private final LastAdmins lastAdmins;
    private final EventLog events;

    UserAdminResource(
            Database database, Authoriser authoriser, Accounts accounts, LastAdmins lastAdmins, EventLog events) {
        this.database = database;
        this.authoriser = authoriser;
        this.accounts = accounts;
        this.lastAdmins = lastAdmins;
        this.events = events;
    }

    public record ManagedUserUpdate(
            @Size(min = 2, max = 150) @Nullable String name,
            @JsonProperty("is_active") @Nullable Boolean isActive,
            @JsonProperty("is_staff") @Nullable Boolean isStaff,

            @Size(min = Passwords.SHORTEST, max = Passwords.LONGEST) @Nullable
            String password) {}

    @GET
    public Uni<Page<ManagedUser>> listUsers(
            @RestQuery @Nullable String search,
            @RestQuery @Nullable String sorts,
            @RestQuery @Nullable String page,
            @RestQuery @Nullable String size,
            HttpServerRequest request) {
        Caller caller = Caller.current();
        Paging paging = new Paging(page, size, request);
        Sql found = Sql.of(
                "strpos(lower(concat_ws(' ', id, email, name)), lower(?)) > 0",
                requireNonNullElse(search, "").strip());
        return database.snapshot(() -> authoriser
                .require(caller, Operation.LIST_ACCOUNTS, Scope.ROOT)
                .chain(() -> database.one(
                        Sql.of("select count(*) from permissions.account where ?", found), row -> row.getLong(0)))
                .chain(count -> read(found, requireNonNullElse(sorts, ""), paging)
                        .map(users -> new Page<>(paging, count, users))));
    }

    /** Under one lock, so that two staff who remove each other at once cannot leave the tenant with none. */
    @PATCH
    @Path("{userId}")
    public Uni<ManagedUser> updateUser(@RestPath long userId, ManagedUserUpdate request) {
        Caller caller = Caller.current();
        return database.transaction(() -> database.lock("staff")
                .chain(() -> authoriser.require(caller, Operation.UPDATE_ACCOUNT, Scope.ROOT))
                .invoke(() -> refuseOwnRemoval(caller, userId, request))
                .chain(() -> Account.lock(userId))
                .map(found -> found.orElseThrow(
                        () -> ErrorCode.USER_ADMIN_UNKNOWN_USER.because("No account has the id " + userId + ".")))
                .call(account -> apply(caller, account, request))
                .call(account -> events.append(caller, UserEvent.of(USER_UPDATED, account)))
                .chain(() -> database.one(Sql.of("? where id = ?", ManagedUser.SELECT, userId), ManagedUser::read)));
    }

    private Uni<Void> apply(Caller caller, Account account, ManagedUserUpdate change) {
        boolean deactivated = account.active && Boolean.FALSE.equals(change.isActive());
        String password = change.password();
        account.name = requireNonNullElse(change.name(), account.name);
        account.staff = requireNonNullElse(change.isStaff(), account.staff);
        account.active = requireNonNullElse(change.isActive(), account.active);
        return account.flush()
                .call(() -> deactivated ? lastAdmins.requireNoneLeftWithout(account.id) : Async.done())
                .call(() -> deactivated ? accounts.signOutEverywhere(caller, account, USER_DEACTIVATED) : Async.done())
                .call(() -> password == null
                        ? Async.done()
                        : Passwords.hash(password).chain(hash -> accounts.resetPassword(caller, account, hash)));
    }

    private Uni<List<ManagedUser>> read(Sql found, String sorts, Paging paging) {
        Sql order = Sql.each(CommaList.split(sorts).stream().distinct().toList(), UserAdminResource::sortKey);
        return database.list(
                Sql.of(
                        "? where ? order by ? id limit ? offset ?",
                        ManagedUser.SELECT,
                        found,
                        order,
                        (long) paging.size(),
                        paging.offset()),
                ManagedUser::read);
    }

    private static Sql sortKey(String sort) {
        String column = SORT_COLUMNS.get(sort.replaceFirst("^[+-]", ""));
        if (column == null) {
            throw ErrorCode.ERROR_INVALID_SORT_ATTRIBUTE.because("Accounts cannot be sorted by \"" + sort
                    + "\". Choose from " + String.join(", ", SORT_COLUMNS.keySet()) + ".");
        }
        return Sql.of(column + (sort.startsWith("-") ? " desc nulls last, " : " nulls first, "));
    }

    private static void refuseOwnRemoval(Caller caller, long id, ManagedUserUpdate change) {
        if (id == caller.userId()
                && (Boolean.FALSE.equals(change.isActive()) || Boolean.FALSE.equals(change.isStaff()))) {
            throw ErrorCode.USER_ADMIN_CANNOT_DEACTIVATE_SELF.because(
                    "You cannot deactivate your own account or take it off the staff. Ask another member of staff.");
        }
    }
}
