package dev.rowhouse.rows.export;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.rows.read.RowQueries;
import dev.rowhouse.rows.read.RowQuery;
import dev.rowhouse.rows.table.OpenTable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows and the columns of an export, among what its caller sees of the table. */
record ExportPlan(RowQuery query, List<ExportColumn> columns) {
    static ExportPlan of(ExportRequest request, OpenTable opened, RowQueries queries) {
        TableModel table = opened.model();
        RowQuery asked = queries.parse(request.query(), table, FieldNaming.BY_ID);
        ViewDefinition view = request.viewId() == null ? null : opened.requireView(request.viewId());
        if (view != null && view.form() != null) {
            throw ErrorCode.ERROR_VIEW_UNSUPPORTED_FOR_EXPORT_TYPE.because(
                    "A form shows no rows. Export its table, or another view.");
        }
        List<Field> shown = view == null
                ? table.fields()
                : view.visibleFields().stream()
                        .flatMap(id -> table.field(id).stream())
                        .toList();
        Stream<ExportColumn> columns =
                chosen(request.fields(), shown).map(field -> ExportColumn.of(field, request.format()));
        return new ExportPlan(
                view == null ? asked : asked.within(view),
                Stream.concat(Stream.of(ExportColumn.ID), columns).toList());
    }

    Sql select(OpenTable table) {
        return Sql.of(
                "select ? from ? r where ? order by ?",
                Sql.list(columns.stream().map(column -> column.cell().select())),
                table.name(),
                query.where(),
                query.orderBy());
    }

    /** An id of a field that is not shown is passed over, whether or not there is such a field. */
    private static Stream<Field> chosen(@Nullable List<JsonNode> ids, List<Field> shown) {
        Map<String, Field> byId =
                shown.stream().collect(toMap(field -> field.id().toString(), field -> field));
        return ids == null
                ? shown.stream()
                : ids.stream().map(JsonNode::asText).distinct().flatMap(id -> Stream.ofNullable(byId.get(id)));
    }
}
