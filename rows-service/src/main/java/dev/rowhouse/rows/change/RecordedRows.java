package dev.rowhouse.rows.change;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.files.attachment.VisitorFiles;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.rows.read.RowPages;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.Recording;
import dev.rowhouse.rows.table.RowShape;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shows rows that an event recorded, with the same SQL that shows those in the table. Link texts are today's. */
@Singleton
record RecordedRows(Database database, FilterTypes filters) {
    /** Those of the rows that the reader would have seen, by id and in order. */
    Uni<Map<Long, JsonNode>> show(Reader reader, Recording recording, List<ObjectNode> rows) {
        TableModel model = reader.table().model().asRecorded();
        Sql typed = Sql.of(
                """
                select (recorded.cells ->> 'id')::bigint as id, (recorded.cells ->> 'order')::numeric as "order", false as trashed,
                    (recorded.cells ->> 'created_on')::timestamptz as created_on, (recorded.cells ->> 'updated_on')::timestamptz as updated_on,
                    (recorded.cells ->> 'created_by')::bigint as created_by, (recorded.cells ->> 'updated_by')::bigint as updated_by?
                from jsonb_array_elements(?) recorded(cells) left join ? t on t.id = (recorded.cells ->> 'id')::bigint""",
                Sql.each(reader.table().model().whole().fields(), field -> column(field, recording)),
                Sql.json(rows),
                reader.table().name());
        return read(reader, model, typed, Sql.TRUE);
    }

    /** Rows as they are in the table now. */
    Uni<Map<Long, JsonNode>> showPresent(Reader reader, Sql condition) {
        return read(
                reader,
                reader.table().model(),
                Sql.of("select * from ?", reader.table().name()),
                condition);
    }

    private Uni<Map<Long, JsonNode>> read(Reader reader, TableModel model, Sql source, Sql condition) {
        RowShape shape = reader.shapeIn(model);
        Sql statement = Sql.of(
                """
                select ?, 0::bigint from (select) once left join (?) r on ? and ? and ? and ?
                where ? order by r."order", r.id""",
                shape.columns(),
                source,
                model.has(RowShape.ALIAS),
                reader.isAdmitted(),
                // One message serves all the visitors of a view, wherever they are.
                filters.conditionAnywhere(reader.filters(), model, RowShape.ALIAS),
                condition,
                reader.table().guard());
        return FoundRows.query(database, statement, shape).map(result -> {
            Map<Long, JsonNode> byId = new LinkedHashMap<>();
            byte[] shown = VisitorFiles.within(
                    reader.view().isPresent(), RowPages.found(result).rows()::asList);
            Json.read(new String(shown, UTF_8), JsonNode.class)
                    .forEach(row -> byId.put(row.get("id").asLong(), row));
            return byId;
        });
    }

    /** A field that has been added or converted since the event shows its present cell. */
    private static Sql column(Field field, Recording recording) {
        if (!field.hasColumn() && field.link().isEmpty()) {
            return Sql.EMPTY;
        }
        Sql cell = recording.holds(field)
                ? field.fromStoredForm(
                        Sql.of("recorded.cells ->> '" + field.id().key() + "'"))
                : field.cell("t");
        return Sql.of(", ? as ?", cell, field.column());
    }
}
