package dev.rowhouse.schema.sharing;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.sharing.ViewTokens;
import dev.rowhouse.platform.sharing.Visitors;
import dev.rowhouse.schema.view.ViewPasswords;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;

/** Exchanges a shared view's password for a token. Like signing in, it proves something and allows nothing. */
@Singleton
record ViewUnlocker(Database database, Visitors visitors, ViewTokens tokens) {
    Uni<String> unlock(HttpServerRequest request, String slug, String password) {
        return visitors.identify(request, slug)
                .chain(visitor -> lockOf(visitor.visit().viewId()))
                .call(lock -> ViewPasswords.match(password, lock.hash())
                        .chain(right -> right ? Async.done() : Async.failure(refusal("The password is wrong."))))
                .map(lock -> tokens.issue(slug, lock.stamp()));
    }

    private Uni<Lock> lockOf(long viewId) {
        Sql query = Sql.of(
                "select password_hash, password_stamp from catalog.view_tables join catalog.view using (id) where id = ? and public",
                viewId);
        return database.find(query, row -> row)
                .map(found -> found.orElseThrow(Visit::leadsNowhere))
                .chain(row -> row.getString(0) == null
                        ? Async.<Lock>failure(refusal("This view has no password, and needs no token."))
                        : Async.item(new Lock(row.getString(0), row.getString(1))));
    }

    private static RowhouseException refusal(String why) {
        return ErrorCode.ERROR_INVALID_CREDENTIALS.because(why);
    }

    private record Lock(String hash, String stamp) {}
}
