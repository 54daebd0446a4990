package dev.rowhouse.rows.view;

import dev.rowhouse.files.attachment.VisitorFiles;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.sharing.Visitors;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** The way to a table's rows for whoever comes by a view's slug. The work must keep to what the view shows. */
@Singleton
public record SharedViews(Visitors visitors, TableAccess tables) {
    /**
     * Runs the work under the version guard, once the permission managers have let the caller in. The route must be
     * {@link Open}. Fails with {@link Visit#leadsNowhere} if the caller may not know of the view.
     */
    public <T> Uni<T> open(HttpServerRequest request, String slug, BiFunction<OpenTable, ViewDefinition, Uni<T>> work) {
        return visitors.identify(request, slug)
                .chain(visitor -> tables.optimistically(
                        visitor.caller(),
                        Operation.READ_SHARED_VIEW,
                        visitor.visit().table(),
                        Optional.of(visitor.visit().viewId()),
                        table -> confirm(request, slug, visitor, table)
                                .invoke(SharedViews::restrictFiles)
                                .chain(view -> work.apply(table, view))))
                .onFailure()
                .transform(Visitors::withoutIds);
    }

    /** The only files that a form's routes give out are those that the visitor has just uploaded. */
    private static void restrictFiles(ViewDefinition view) {
        if (view.form() == null) {
            VisitorFiles.fromNowOn();
        }
    }

    /** The visit must be of the model's and the view's versions, or a link that has just ended could show what came after. */
    private Uni<ViewDefinition> confirm(
            HttpServerRequest request, String slug, Visitors.Visitor visitor, OpenTable table) {
        Predicate<Visitors.Visitor> fits = now ->
                table.isAt(now.tableVersion(), now.viewVersion()) && now.visit().equals(visitor.visit());
        return (fits.test(visitor) ? Async.item(visitor) : visitors.identify(request, slug))
                .map(now -> table.view().filter(view -> fits.test(now)).orElseThrow(OpenTable::guardFailed));
    }
}
