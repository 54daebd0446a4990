package dev.rowhouse.model.storage;

import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import java.util.List;
import java.util.function.Function;

/** The SQL that makes the place where a field's cells are kept: a column, a join table, or none. */
public final class ColumnDdl {
    private ColumnDdl() {}

    /** Postgres keeps a constant default in its catalog, so most types fill the existing rows without visiting them. */
    public static Sql add(TableId table, List<Field> fields) {
        List<Field> plain = fields.stream()
                .filter(field -> field.hasColumn() && !field.is(Trait.READ_ONLY))
                .toList();
        return Sql.script(
                addColumns(table, plain, field -> fillsExistingRows(field) ? TableDdl.defaultOf(field) : Sql.NULL),
                Sql.script(fields.stream().map(field -> complete(table, field)).toArray(Sql[]::new)));
    }

    /** Adds a field with the cells of another of the same type. */
    public static Sql addCopy(TableId table, Field field, Field original) {
        return original.link()
                .map(Link::joinTable)
                .map(from -> addLinks(field, Sql.of("select ?, ? from ?", from.near(), from.far(), from.name())))
                .orElseGet(() ->
                        addFilled(table, field, field.type().copy(original.cell(Conversion.ROW), original, field)));
    }

    /** Replaces every cell of a field that has a column. */
    public static Sql fill(TableId table, Field field, Sql value) {
        return Sql.of(
                "update ? t set ? = filled.value from (select id, (?)::? as value from ? r) filled where filled.id = t.id",
                table.table(),
                field.column(),
                value,
                field.columnType(),
                table.table());
    }

    /** Sets what the column of a new row starts with. */
    public static Sql fillNewRows(TableId table, Field field) {
        return field.type() instanceof ReadOnlyType filled
                ? filled.startFilling(table, field)
                : Sql.of(
                        "alter table ? alter column ? set default ?",
                        table.table(),
                        field.column(),
                        TableDdl.defaultOf(field));
    }

    /** @param pairs a query for (own row, linked row) */
    static Sql addLinks(Field field, Sql pairs) {
        JoinTable to = field.link().orElseThrow().joinTable();
        return Sql.script(
                to.create(),
                Sql.of("insert into ? (?, ?) ?", to.name(), to.near(), to.far(), pairs),
                Sql.of("analyze ?", to.name()));
    }

    static Sql addEmpty(TableId table, Field field) {
        return addColumns(table, List.of(field), one -> Sql.NULL);
    }

    private static Sql complete(TableId table, Field field) {
        if (field.type() instanceof ReadOnlyType filled) {
            return addFilled(table, field, filled.initialValue(Conversion.ROW, field));
        }
        if (!field.hasColumn()) {
            return field.link().orElseThrow().joinTable().create();
        }
        return fillsExistingRows(field) ? Sql.EMPTY : fillNewRows(table, field);
    }

    private static boolean fillsExistingRows(Field field) {
        return field.required()
                || !field.is(Trait.DEFAULT_FOR_NEW_ROWS_ONLY)
                || field.type().defaultValue(field) == null;
    }

    /** @param value SQL for each existing row's cell */
    private static Sql addFilled(TableId table, Field field, Sql value) {
        return field.hasColumn()
                ? Sql.script(
                        addEmpty(table, field),
                        TableDdl.dropAutomaticIndexes(table),
                        fill(table, field, value),
                        fillNewRows(table, field))
                : Sql.EMPTY;
    }

    private static Sql addColumns(TableId table, List<Field> fields, Function<Field, Sql> initial) {
        Sql additions = Sql.list(fields.stream()
                .map(field ->
                        Sql.of("add column ? ? default ?", field.column(), field.columnType(), initial.apply(field))));
        return fields.isEmpty() ? Sql.EMPTY : Sql.of("alter table ? ?", table.table(), additions);
    }
}
