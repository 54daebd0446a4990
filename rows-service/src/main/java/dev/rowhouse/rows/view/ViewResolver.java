package dev.rowhouse.rows.view;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.read.RowQueries;
import dev.rowhouse.rows.read.RowQuery;
import dev.rowhouse.rows.read.ZoneParameter;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Opens a view for a request: the one place that says what members and visitors get to see of it. */
@Singleton
record ViewResolver(TableAccess tables, SharedViews sharedViews, RowQueries queries, Database database) {
    private static final String GROUP_BY = "group_by";

    /** A member gets the fields that only the view hides too, and the request's filters replace the view's. */
    <T> Uni<T> asMember(Layout layout, long viewId, MultiMap parameters, Function<OpenView, Uni<T>> work) {
        Caller caller = Caller.current();
        return tableOf(layout, viewId)
                .chain(id -> tables.optimistically(
                        caller,
                        Operation.LIST_ROWS,
                        id,
                        Optional.of(viewId),
                        table -> work.apply(forMember(table, table.requireView(viewId), parameters))))
                .onFailure(ViewResolver::isGone)
                .transform(gone -> layout.missing(viewId));
    }

    /** For a visitor hidden fields do not exist, and the request's filters only narrow the view's. */
    <T> Uni<T> asVisitor(Layout layout, String slug, HttpServerRequest request, Function<OpenView, Uni<T>> work) {
        return sharedViews
                .open(
                        request,
                        slug,
                        (table, view) -> view.type().equals(layout.viewType())
                                ? work.apply(forVisitor(table, view, request.params()))
                                : Async.<T>failure(Visit.leadsNowhere()))
                .onFailure(ViewResolver::isGone)
                .transform(gone -> layout.notShared());
    }

    /** A shared view of any type, just as it was saved. */
    <T> Uni<T> asVisitor(String slug, HttpServerRequest request, Function<OpenView, Uni<T>> work) {
        MultiMap zone = MultiMap.caseInsensitiveMultiMap()
                .add(ZoneParameter.NAME, request.params().getAll(ZoneParameter.NAME));
        return sharedViews.open(request, slug, (table, view) -> work.apply(forVisitor(table, view, zone)));
    }

    private OpenView forMember(OpenTable table, ViewDefinition view, MultiMap parameters) {
        RowQuery asked = queries.parse(parameters, table.model(), FieldNaming.BY_ID);
        RowQuery query = RowQueries.hasFilters(parameters) ? asked : asked.filteredBy(view.filters());
        return arranged(table, view, table.model().fields(), query, parameters);
    }

    private OpenView forVisitor(OpenTable table, ViewDefinition view, MultiMap parameters) {
        Set<FieldId> shown = Set.copyOf(view.visibleFields());
        List<Field> fields = table.model().fields().stream()
                .filter(field -> shown.contains(field.id()))
                .toList();
        RowQuery asked = queries.parse(parameters, table.model(), FieldNaming.BY_ID, fields);
        RowQuery query = asked.filteredBy(view.filters()).and(view.isOpen(table.model()::field));
        return arranged(table, view, fields, query, parameters);
    }

    private static OpenView arranged(
            OpenTable table, ViewDefinition view, List<Field> fields, RowQuery query, MultiMap parameters) {
        List<FieldOrder> asked = RowQueries.order(GROUP_BY, parameters, fields);
        // A client that sends order_by alone has put the view's groups in it, if it wants them.
        List<FieldOrder> order = asked.isEmpty()
                ? query.order().orElseGet(view::order)
                : Stream.concat(asked.stream(), query.order().orElseGet(view::sorts).stream())
                        .toList();
        List<FieldOrder> groupBys = asked.isEmpty() ? view.groupBys() : asked;
        Set<FieldId> grouped = groupBys.stream().map(FieldOrder::field).collect(toSet());
        List<FieldOrder> steps = order.stream()
                .map(step -> grouped.contains(step.field()) ? step.asGrouping() : step)
                .toList();
        return new OpenView(table, view, fields, query.orderedBy(steps), levels(groupBys, fields), parameters);
    }

    /** Down to the first hidden one: the counts below it would give its groups away. */
    private static List<Field> levels(List<FieldOrder> groupBys, List<Field> fields) {
        Map<FieldId, Field> byId = fields.stream().collect(toMap(Field::id, field -> field));
        return groupBys.stream()
                .map(FieldOrder::field)
                .distinct()
                .takeWhile(byId::containsKey)
                .map(byId::get)
                .toList();
    }

    private Uni<TableId> tableOf(Layout layout, long viewId) {
        Sql query =
                Sql.of("select table_id from catalog.view_tables where id = ? and type = ?", viewId, layout.viewType());
        return database.find(query, row -> new TableId(row.getLong(0)))
                // A new tenant has no catalog until schema-service first touches it.
                .onFailure(SqlFailures.is(SqlFailures.UNDEFINED_TABLE))
                .recoverWithItem(Optional.empty())
                .map(found -> found.orElseThrow(() -> layout.missing(viewId)));
    }

    private static boolean isGone(Throwable failure) {
        return failure instanceof RowhouseException error
                && (error.code() == ErrorCode.ERROR_VIEW_DOES_NOT_EXIST
                        || error.code() == ErrorCode.ERROR_TABLE_DOES_NOT_EXIST);
    }
}
