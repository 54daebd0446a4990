package dev.rowhouse.rows.write;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.Labelled;

/**
 * What a row's history needs, beside an edited cell's stored forms, to show it as it was at the time. For a cell of ids
 * that is what each id stood for. For a type that the API does not show in its stored form, it is the two texts.
 */
public final class CellLabels {
    private CellLabels() {}

    /** SQL for the JSON, in a statement that has the row before as {@code old} and after as {@code written}. */
    static Sql ofEdit(Field field) {
        Sql ids = Sql.of(
                field.is(Trait.LIST) ? "?::bigint[] || ?" : "array[?, ?]", field.column("old"), field.cell("written"));
        return sql(field, ids, field.type().select("old", field));
    }

    /** The same for a new row. */
    static Sql ofCreation(Field field) {
        return sql(field, Sql.of(field.is(Trait.LIST) ? "?::bigint[]" : "array[?]", field.cell("written")), Sql.NULL);
    }

    private static Sql sql(Field field, Sql ids, Sql shownBefore) {
        if (field.type() instanceof Labelled type) {
            return type.labels(ids, field);
        }
        Sql shown = field.type().select("written", field);
        return shown.equals(Sql.of("?::text", field.cell("written")))
                ? Sql.of("null::json")
                : Sql.of("json_build_array(?, ?)", shownBefore, shown);
    }

    /** The field as it is now. Of a select's options, a cell's labels have the few that matter. */
    static ObjectNode describe(Field field) {
        ObjectNode description = field.options()
                .toJsonWithout(Choices.OPTION)
                .put("id", field.id().value())
                .put("type", field.type().name());
        field.link()
                .ifPresent(link -> description.put(
                        "primary_field_id", link.targetPrimary().id().value()));
        return description;
    }
}
