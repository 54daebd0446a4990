package dev.rowhouse.platform.sharing;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Authorization;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.Token;
import dev.rowhouse.platform.caller.TokenVerifier;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Establishes who calls a shared view's routes, as {@code CallerFilter} does for the others. It decides nothing. */
@Singleton
public record Visitors(Database database, ViewTokens viewTokens, TokenVerifier accessTokens) {
    private static final Pattern SLUG = Pattern.compile("[\\w-]{1,64}");

    /** The versions are those at which the visit was what it is here. */
    public record Visitor(
            Caller caller, Visit visit, String viewType, Scope scope, long tableVersion, long viewVersion) {}

    public Uni<Visitor> identify(HttpServerRequest request, String slug) {
        if (!SLUG.matcher(slug).matches()) {
            return Async.failure(Visit.leadsNowhere());
        }
        Sql view = Sql.of("""
                select id, slug, type, public, takes_rows, password_stamp, version, workspace_id, database_id, table_id, table_version
                from catalog.view_tables where slug = ?""", slug);
        return database.find(view, row -> visitor(request, row))
                // A new tenant has no catalog until schema-service first touches it.
                .onFailure(SqlFailures.is(SqlFailures.UNDEFINED_TABLE))
                .recoverWithItem(Optional.empty())
                // After an upgrade, schema-service migrates the tenants one after another.
                .onFailure(SqlFailures.is(SqlFailures.UNDEFINED_COLUMN))
                .transform(early -> ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                        "Rowhouse is being upgraded. Try again in a moment."))
                .map(found -> found.orElseThrow(Visit::leadsNowhere));
    }

    /** A visitor is not told the id of a table, not even of one that is gone. */
    public static Throwable withoutIds(Throwable failure) {
        return failure instanceof RowhouseException error && error.code() == ErrorCode.ERROR_TABLE_DOES_NOT_EXIST
                ? Visit.leadsNowhere()
                : failure;
    }

    /** A form's routes have error codes of their own. */
    public static Throwable forForm(Throwable failure) {
        if (!(failure instanceof RowhouseException error)) {
            return failure;
        }
        return switch (error.code()) {
            case ERROR_VIEW_DOES_NOT_EXIST ->
                ErrorCode.ERROR_FORM_DOES_NOT_EXIST.because("This link does not lead to a shared form.");
            case ERROR_NO_AUTHORIZATION_TO_PUBLICLY_SHARED_VIEW ->
                new RowhouseException(
                        ErrorCode.ERROR_NO_PERMISSION_TO_PUBLICLY_SHARED_FORM,
                        error.body().detail());
            default -> failure;
        };
    }

    /** An open door is the same for everyone, so who is signed in counts only at the others. */
    private Visitor visitor(HttpServerRequest request, Row view) {
        Scope scope = new Scope(view.getLong("workspace_id"), view.getLong("database_id"), view.getLong("table_id"), 0);
        Visit visit = new Visit(
                view.getLong("id"),
                scope.table(),
                scope.databaseId(),
                view.getBoolean("takes_rows"),
                door(view, credential(request, Headers.VIEW_AUTHORIZATION).orElse(null)));
        Actor actor = signedIn(request)
                .filter(user -> visit.door() != Visit.Door.OPEN)
                .map(user -> new Actor(user.userId(), user.signInId(), visit))
                .orElseGet(() -> Actor.anonymous(visit));
        return new Visitor(
                new Caller(actor, null, null),
                visit,
                view.getString("type"),
                scope,
                view.getLong("table_version"),
                view.getLong("version"));
    }

    private Visit.Door door(Row view, @Nullable String viewToken) {
        if (!view.getBoolean("public")) {
            return Visit.Door.CLOSED;
        }
        String stamp = view.getString("password_stamp");
        return stamp == null || viewTokens.opens(viewToken, view.getString("slug"), stamp)
                ? Visit.Door.OPEN
                : Visit.Door.LOCKED;
    }

    private Optional<Actor> signedIn(HttpServerRequest request) {
        return credential(request, HttpHeaders.AUTHORIZATION)
                .flatMap(jwt -> accessTokens.verify(jwt, Token.Kind.ACCESS))
                .filter(token -> token.tenant().equals(Tenant.current().id()))
                .map(Token::actor);
    }

    private static Optional<String> credential(HttpServerRequest request, CharSequence header) {
        return Authorization.credential(request.getHeader(header), Authorization.Scheme.JWT);
    }
}
