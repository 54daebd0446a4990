package dev.rowhouse.rows.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.web.QueryParameters;
import dev.rowhouse.rows.read.FieldSelection;
import dev.rowhouse.rows.read.RowPages;
import dev.rowhouse.rows.read.RowQueries;
import dev.rowhouse.rows.read.RowQuery;
import dev.rowhouse.rows.table.CoverCell;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowIds;
import dev.rowhouse.rows.table.RowShape;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Reads a view's rows. A page, its count and its groups are one statement, so they agree. */
@Singleton
record ViewRows(RowQueries queries, RowPages pages, Database database) {
    private static final Sql NOT_COUNTED = Sql.of("select 0::bigint as count");

    Uni<byte[]> list(OpenView view, HttpServerRequest request) {
        if (QueryParameters.flag(request.getParam("count"))) {
            return pages.count(view.table(), view.query())
                    .map(count -> Json.write(Json.object().put("count", count)).getBytes(UTF_8));
        }
        Window window = Window.of(request, view.view());
        FieldSelection selection = new FieldSelection(
                FieldNaming.BY_ID, request.getParam("include_fields"), request.getParam("exclude_fields"));
        RowShape shape = CoverCell.shapeOf(
                selection.among(view.fields()),
                CoverCell.hiddenIn(view.view(), view.table().model(), view.fields()),
                FieldNaming.BY_ID);
        boolean counted = !QueryParameters.flag(request.getParam("exclude_count"));
        Sql count = counted ? view.query().count() : NOT_COUNTED;
        Uni<Listed> read =
                view.groups().isEmpty() ? plain(view, shape, window, count) : grouped(view, shape, window, count);
        return read.map(listed -> {
            ObjectNode reply = counted ? window.envelope().apply(listed.found().count()) : Json.object();
            listed.groups().ifPresent(groups -> reply.set("group_by_metadata", groups));
            if (view.includes("field_options")) {
                reply.set("field_options", view.fieldOptions());
            }
            return listed.found().rows().asMemberOf(reply, "results");
        });
    }

    /** One reply for a row that is filtered out, one in the trash and one that never was. A form shows no rows. */
    Uni<FoundRows> one(OpenView view, long rowId) {
        if (view.view().form() != null) {
            throw ErrorCode.ERROR_VIEW_DOES_NOT_SUPPORT_LISTING_ROWS.because("A form takes rows, and shows none.");
        }
        return among(view.table(), view.query(), List.of(rowId), view.fields())
                .map(found -> found.orElseThrow(
                        () -> ErrorCode.ERROR_ROW_DOES_NOT_EXIST.because("This view has no row " + rowId + ".")));
    }

    /** Those of the rows that are live, whatever any view's filters say. */
    Uni<FoundRows> inTable(OpenTable table, List<Long> rowIds, List<Field> fields) {
        return among(table, queries.all(table.model()), rowIds, fields);
    }

    private Uni<FoundRows> among(OpenTable table, RowQuery all, List<Long> rowIds, List<Field> fields) {
        RowQuery query = all.and(RowIds.among("r.id", rowIds)).orderedBy(List.of());
        return pages.page(table, query, new RowShape(fields, FieldNaming.BY_ID), rowIds.size(), 0, NOT_COUNTED)
                .map(RowPages.Found::rows);
    }

    private Uni<Listed> plain(OpenView view, RowShape shape, Window window, Sql count) {
        return pages.page(view.table(), view.query(), shape, window.size(), window.offset(), count)
                .map(found -> new Listed(found, Optional.empty()));
    }

    /** The groups arrive with the first row only. */
    private Uni<Listed> grouped(OpenView view, RowShape shape, Window window, Sql count) {
        GroupCounts groups = new GroupCounts(view.groups());
        Sql statement = Sql.of(
                """
                with page as (select * ? order by ? limit ? offset ?)
                select ?, case when row_number() over () = 1 then ? end, total.count
                from (?) total left join page r on true where ?""",
                view.rows(),
                view.query().orderBy(),
                Sql.literal(window.size()),
                window.offset(),
                shape.columns(),
                groups.sql(view, Sql.of("page")),
                count,
                view.table().guard());
        return pages.limited(() -> FoundRows.query(database, statement, shape))
                .map(result -> new Listed(
                        RowPages.found(result),
                        Optional.of(groups.read(result.rows().get(0).getString(shape.end())))));
    }

    private record Listed(RowPages.Found found, Optional<ObjectNode> groups) {}
}
