package dev.rowhouse.rows.write;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import java.util.Map;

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
        if (field.link().isPresent()) {
            Link link = field.link().get();
            return Sql.of(
                    "(select json_object_agg(linked.id, json_build_object('value', left(?, ?))) ?)",
                    link.name(),
                    Sql.literal(Limits.NAME_LENGTH),
                    link.rowsAmong(ids));
        }
        if (field.is(Trait.CHOICE)) {
            Map<Long, Choices.Choice> options =
                    field.get(Choices.OPTION).all().stream().collect(toMap(Choices.Choice::id, option -> option));
            return Sql.of(
                    "(select jsonb_object_agg(used, (select ?) -> used::text)::json from unnest(?) used where used is not null)",
                    Sql.json(options),
                    ids);
        }
        if (field.is(Trait.PEOPLE)) {
            return Sql.of(
                    "(select json_object_agg(user_id, json_build_object('id', user_id, 'name', name)) from permissions.user_names where user_id = any(?))",
                    ids);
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
