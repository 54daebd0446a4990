package dev.rowhouse.model.history;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.select.Choices;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a row event says of its cells beside their stored forms, so that a row's history can show them as they were: the
 * fields' types and options, and the names of the options, people and rows that the cells hold. It is SQL for JSON, and
 * part of the statement that writes.
 */
public final class CellContext {

    /** The keys of a field's description, beside its options. */
    public static final String TYPE = "type";

    public static final String LINKED_TABLE = "linked_table_id";
    public static final String LINKED_PRIMARY = "linked_primary_field_id";

    private CellContext() {}

    /** For a statement that has the rows as {@code written}. */
    public static Sql ofRows(TableModel table, List<Field> fields) {
        return of(table, fields, field -> Sql.of("select ?::text from written", field.cell("written")));
    }

    /** For a statement that also has the fields' former cells, as {@code old}. */
    public static Sql ofEdit(TableModel table, List<Field> fields) {
        return of(
                table,
                fields,
                field -> Sql.of(
                        "select ?::text from written union all select ?::text from old",
                        field.cell("written"),
                        field.id().column("old")));
    }

    /** For rows that go to the trash or come back, which changes only what the other ends of their links show. */
    public static Sql ofLinks(TableModel table) {
        return ofRows(
                table,
                table.fields().stream()
                        .filter(field -> field.link().isPresent())
                        .toList());
    }

    private static Sql of(TableModel table, List<Field> fields, Function<Field, Sql> storedForms) {
        List<Sql> labels = fields.stream()
                .flatMap(field -> labels(field, idsIn(storedForms.apply(field)))
                        .map(query -> Sql.of("(?, (?))", field.id().literal(), query))
                        .stream())
                .toList();
        Field primary = table.primaryField();
        return Sql.of(
                "json_build_object('fields', ?, 'labels', ?, 'primary_field_id', ?, 'row_names', ?)",
                Sql.json(fields.stream().collect(toMap(field -> field.id().value(), CellContext::describe))),
                labels.isEmpty()
                        ? Sql.of("'{}'::json")
                        : Sql.of(
                                "(select json_object_agg(id, labels) from (values ?) field(id, labels))",
                                Sql.list(labels.stream())),
                primary.id().literal(),
                fields.stream().anyMatch(field -> field.link().isPresent())
                        ? Sql.of(
                                "(select json_object_agg(id, ?) from written)",
                                rowLabel(primary.displayText("written")))
                        : Sql.NULL);
    }

    private static ObjectNode describe(Field field) {
        ObjectNode description = field.options().toJson().put(TYPE, field.type().name());
        description.remove(Choices.OPTION.key());
        field.link()
                .ifPresent(link -> description
                        .put(LINKED_TABLE, link.target().value())
                        .put(LINKED_PRIMARY, link.targetPrimary().id().value()));
        return field.is(Trait.SECRET) ? description.put("secret", true) : description;
    }

    /** A query for an object with a label for each of the ids, if the field's cells hold ids. */
    private static Optional<Sql> labels(Field field, Sql ids) {
        if (field.is(Trait.CHOICE)) {
            return Optional.of(Sql.of(
                    "select json_object_agg(choice ->> 'id', choice) from jsonb_array_elements(?) choice where (choice ->> 'id')::bigint = any(?)",
                    Sql.json(field.get(Choices.OPTION)),
                    ids));
        }
        if (field.is(Trait.PEOPLE)) {
            return Optional.of(Sql.of("""
                    select json_object_agg(user_id, json_build_object('id', user_id, 'name', name))
                    from permissions.user_names where user_id = any(?)""", ids));
        }
        return field.link()
                .map(link ->
                        Sql.of("select json_object_agg(linked.id, ?) ?", rowLabel(link.name()), link.rowsAmong(ids)));
    }

    private static Sql rowLabel(Sql name) {
        return Sql.of("json_build_object('value', left(coalesce(?, ''), ?))", name, Sql.literal(Limits.NAME_LENGTH));
    }

    private static Sql idsIn(Sql storedForms) {
        return Sql.of(
                "array(select distinct unnest(string_to_array(btrim(form, '{}'), ','))::bigint from (?) cell(form))",
                storedForms);
    }
}
