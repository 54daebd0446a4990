package dev.rowhouse.schema.row;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.Archivable;
import dev.rowhouse.schema.kind.MemberAddresses;
import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.function.BiFunction;

/** Reads the rows of one table for an export, by id and a bounded page at a time. Postgres writes their JSON. */
final class ExportPages {
    static final String ROW = "r";

    private static final int MOST_ROWS = 10_000;
    private static final int FIRST_ROWS = 100;
    private static final int PAGE_BYTES = 2 << 20;

    private final TableId table;
    private final Sql columns;
    private final Sql files;
    private final Sql visible;
    private long lastId = Long.MIN_VALUE;
    private int rows = FIRST_ROWS;

    /** @param last whether it ended with the table, and not at a limit */
    record Line(long id, String json, List<String> files, boolean last) {}

    /** @param visibleRows for a table and an alias, the condition for the rows that the caller sees */
    ExportPages(
            TableId table, List<Field> fields, MemberAddresses people, BiFunction<TableId, String, Sql> visibleRows) {
        Sql addresses = Sql.of("(select ?)", Sql.json(people.addresses()));
        this.table = table;
        this.visible = visibleRows.apply(table, ROW);
        this.columns = Sql.of(
                "r.id, r.\"order\"::text, r.created_on, r.updated_on, ? ->> r.created_by::text as created_by, ? ->> r.updated_by::text as last_modified_by?",
                addresses,
                addresses,
                Sql.each(
                        fields,
                        field -> Sql.of(
                                ", ? as ?",
                                cell(field, addresses, visibleRows),
                                field.id().column())));
        this.files = Sql.each(
                fields.stream().filter(field -> field.is(ValueKind.FILES)).toList(),
                field -> Sql.of(" || coalesce(jsonb_path_query_array(?, '$[*].name'), '[]')", field.cell(ROW)));
    }

    /** The page ends early once it is large, whatever the size of the rows before. */
    Sql next() {
        return Sql.of(
                """
                select id, json, files::text, place = read and read < ? from (
                    select *, sum(octet_length(json)) over earlier - octet_length(json) as bytes_before,
                        row_number() over earlier as place, count(*) over () as read
                    from (
                        select r.id, (select row_to_json(cells)::text from (select ?) cells) as json, '[]'::jsonb? as files
                        from ? r where r.id > ? and not r.trashed and ? order by r.id limit ?) page
                    window earlier as (order by id)) sized
                where bytes_before < ? order by id""", (long) rows, columns, files, table.table(), lastId, visible, (long) rows, Sql.literal(PAGE_BYTES));
    }

    static Line read(Row row) {
        String files = row.getString(2);
        return new Line(
                row.getLong(0),
                row.getString(1),
                files.equals("[]")
                        ? List.of()
                        : Json.read(files, JsonNode.class)
                                .valueStream()
                                .map(JsonNode::asText)
                                .toList(),
                row.getBoolean(3));
    }

    /** Moves past the page, and gives whether it was the last. The next asks for about as many rows as will fit. */
    boolean advancePast(List<Line> page) {
        if (page.isEmpty()) {
            return true;
        }
        Line last = page.get(page.size() - 1);
        long bytes = page.stream().mapToLong(line -> line.json().length()).sum();
        lastId = last.id();
        rows = (int) Math.max(1, Math.min(MOST_ROWS, page.size() * (long) PAGE_BYTES / bytes));
        return last.last();
    }

    private static Sql cell(Field field, Sql addresses, BiFunction<TableId, String, Sql> visibleRows) {
        if (!field.hasColumn()) {
            Link link = field.link().orElseThrow();
            return Sql.of(
                    "array(select linked.id ? and ? order by 1)",
                    link.rowsOf(ROW),
                    visibleRows.apply(link.target(), Link.ROW));
        }
        if (field.type() instanceof Archivable archivable) {
            return archivable.toArchive(field.cell(ROW), addresses);
        }
        // Most readers of JSON would round a long number.
        return field.is(Trait.NUMBER) ? Sql.of("?::text", field.cell(ROW)) : field.cell(ROW);
    }
}
