package dev.rowhouse.rows.export;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.filter.RowColumns;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.rows.table.RowShape;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column of an export. CSV has each cell as it is displayed; the other formats keep numbers and dates as such.
 *
 * @param select SQL for a text, which is null for an empty cell
 */
record ExportColumn(String name, Kind kind, Sql select, Field field) {
    static final ExportColumn ID = new ExportColumn("id", Kind.NUMBER, Sql.of("r.id::text"), RowColumns.ID);

    private static final String ROW = RowShape.ALIAS;

    enum Kind {
        TEXT,
        /** A displayed number, date or duration. */
        FIGURE,
        /** Plain digits. */
        NUMBER,
        BOOLEAN,
        /** A stored day or instant. */
        DATE,
        /** A JSON list of texts. */
        LIST,
        /** What the field's type selects. */
        FILES
    }

    static ExportColumn of(Field field, ExportRequest.Format format) {
        Kind kind = kindOf(field, format != ExportRequest.Format.CSV);
        Sql cell = field.cell(ROW);
        Sql select = switch (kind) {
            case TEXT -> textOf(field);
            case FIGURE -> orEmptyValue(field.displayText(ROW), field);
            case NUMBER, DATE -> orEmptyValue(Sql.of("(?)::text", cell), field);
            case BOOLEAN ->
                field.is(Trait.SECRET) ? field.type().select(ROW, field) : Sql.of("coalesce(?, false)::text", cell);
            case LIST ->
                Sql.of(
                        "to_json(?)::text",
                        field.is(Trait.PEOPLE)
                                ? people(field)
                                : field.common(cell).asList());
            case FILES -> field.type().select(ROW, field);
        };
        return new ExportColumn(field.name(), kind, select, field);
    }

    boolean isList() {
        return kind == Kind.LIST || kind == Kind.FILES;
    }

    List<String> items(@Nullable String selected) throws IOException {
        if (selected == null) {
            return List.of();
        }
        if (kind == Kind.LIST) {
            return Json.read(selected, JsonNode.class)
                    .valueStream()
                    .map(item -> item.asText(""))
                    .toList();
        }
        StringWriter files = new StringWriter();
        try (JsonGenerator json = Json.MAPPER.createGenerator(files)) {
            field.type().write(selected, field, json);
        }
        return Json.read(files.toString(), JsonNode.class)
                .valueStream()
                .map(file -> file.path("visible_name").asText() + " ("
                        + file.path("url").asText() + ")")
                .toList();
    }

    /** A list as one line of CSV. */
    String joined(@Nullable String selected) throws IOException {
        return items(selected).stream()
                .map(item -> item.chars().anyMatch(next -> ",\"\r\n".indexOf(next) >= 0)
                        ? '"' + item.replace("\"", "\"\"") + '"'
                        : item)
                .collect(joining(","));
    }

    private static Kind kindOf(Field field, boolean typed) {
        if (field.is(Trait.LIST)) {
            return field.is(Trait.FILES) ? Kind.FILES : Kind.LIST;
        }
        if (field.is(Trait.BOOLEAN) || field.is(Trait.SECRET)) {
            return Kind.BOOLEAN;
        }
        if (field.is(Trait.DATE)) {
            return typed ? Kind.DATE : Kind.FIGURE;
        }
        if (field.is(Trait.QUANTITY)) {
            return typed && !field.is(Trait.DURATION) ? Kind.NUMBER : Kind.FIGURE;
        }
        return Kind.TEXT;
    }

    /** A formula's link displays only its label, and its plain text has the address too. */
    private static Sql textOf(Field field) {
        if (field.is(Trait.PEOPLE)) {
            return author(field);
        }
        return field.is(Trait.UNORDERED) ? field.common(field.cell(ROW)).text() : field.displayText(ROW);
    }

    private static Sql orEmptyValue(Sql text, Field field) {
        return field.type().emptyValue() == null
                ? text
                : Sql.of("coalesce(?, ?)", text, Sql.literal(field.type().emptyValue()));
    }

    /** Someone who has left the workspace goes by their name. */
    private static Sql author(Field field) {
        return Sql.of("coalesce(?, ?)", address(field, field.cell(ROW)), field.displayText(ROW));
    }

    private static Sql people(Field field) {
        return Sql.of("""
                array(select name || coalesce(' <' || ? || '>', '')
                    from unnest(?) with ordinality as listed(user_id, place) join permissions.user_names using (user_id) order by place)""", address(field, Sql.of("listed.user_id")), field.cell(ROW));
    }

    private static Sql address(Field field, Sql user) {
        return Sql.of(
                "(select email from permissions.workspace_members m where m.workspace_id = ? and m.user_id = ?)",
                Sql.literal(field.workspaceId()),
                user);
    }
}
