package dev.rowhouse.schema.storage;

import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.storage.TableDdl;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** Makes the place where a field's cells are kept: a column, a join table, or none. Runs under the table's lock. */
@Singleton
public final class Columns {
    /** Postgres's own limit. A dropped column keeps its slot. */
    private static final int SLOTS = 1_600;

    private static final String DEPENDENT_OBJECTS = "2BP01";
    private static final String NOT_SUPPORTED = "0A000";
    private static final String DUPLICATE_COLUMN = "42701";
    private static final String UNDEFINED_COLUMN = "42703";

    private final Database database;

    Columns(Database database) {
        this.database = database;
    }

    /** Postgres keeps a constant default in its catalog, so most types fill the existing rows without visiting them. */
    public Uni<Void> add(TableId table, List<Field> fields) {
        List<Field> plain = fields.stream()
                .filter(field -> field.hasColumn() && !field.is(Trait.READ_ONLY))
                .toList();
        return addColumns(table, plain, field -> fillsExistingRows(field) ? TableDdl.defaultOf(field) : Sql.NULL)
                .chain(() -> Async.inTurn(fields, field -> complete(table, field)));
    }

    private Uni<Void> complete(TableId table, Field field) {
        if (field.type() instanceof ReadOnlyType filled) {
            return addFilled(table, field, filled.initialValue(Conversion.ROW, field));
        }
        if (!field.hasColumn()) {
            return database.executeOnce(field.link().orElseThrow().joinTable().create());
        }
        return fillsExistingRows(field) ? Async.done() : database.executeOnce(fillNewRows(table, field));
    }

    private static boolean fillsExistingRows(Field field) {
        return field.required()
                || !field.is(Trait.DEFAULT_FOR_NEW_ROWS_ONLY)
                || field.type().defaultValue(field) == null;
    }

    /** Adds a field with the cells of another of the same type. */
    public Uni<Void> addCopy(TableId table, Field field, Field original) {
        if (original.link().isEmpty()) {
            return addFilled(table, field, field.type().copy(original.cell(Conversion.ROW), original, field));
        }
        JoinTable from = original.link().get().joinTable();
        return addLinks(field, Sql.of("select ?, ? from ?", from.near(), from.far(), from.name()));
    }

    /** Replaces every cell of a field that has a column. */
    public Uni<Void> refill(TableId table, Field field, Sql value) {
        return database.execute(fill(table, field, value)).replaceWithVoid();
    }

    /** @param value SQL for each existing row's cell */
    private Uni<Void> addFilled(TableId table, Field field, Sql value) {
        return !field.hasColumn()
                ? Async.done()
                : addEmpty(table, field)
                        .chain(() -> database.executeOnce(Sql.script(
                                TableDdl.dropAutomaticIndexes(table),
                                fill(table, field, value),
                                fillNewRows(table, field))));
    }

    /** @param pairs a query for (own row, linked row) */
    Uni<Void> addLinks(Field field, Sql pairs) {
        JoinTable to = field.link().orElseThrow().joinTable();
        return database.executeOnce(Sql.script(
                to.create(),
                Sql.of("insert into ? (?, ?) ?", to.name(), to.near(), to.far(), pairs),
                Sql.of("analyze ?", to.name())));
    }

    Uni<Void> addEmpty(TableId table, Field field) {
        return addColumns(table, List.of(field), one -> Sql.NULL);
    }

    private static Sql fill(TableId table, Field field, Sql value) {
        return Sql.of(
                "update ? t set ? = filled.value from (select id, (?)::? as value from ? r) filled where filled.id = t.id",
                table.table(),
                field.column(),
                value,
                field.columnType(),
                table.table());
    }

    /** DDL for what the column of a new row starts with. */
    public static Sql fillNewRows(TableId table, Field field) {
        return field.type() instanceof ReadOnlyType filled
                ? filled.startFilling(table, field)
                : Sql.of(
                        "alter table ? alter column ? set default ?",
                        table.table(),
                        field.column(),
                        TableDdl.defaultOf(field));
    }

    /** Turns the failures that come from changes made in Postgres by hand into errors that say so. */
    public static Throwable explain(Throwable failure) {
        if (!(failure instanceof PgException postgres)) {
            return failure;
        }
        String cause = postgres.getErrorMessage();
        return switch (postgres.getSqlState()) {
            case DEPENDENT_OBJECTS, NOT_SUPPORTED ->
                ErrorCode.ERROR_TABLE_HAS_DEPENDENT_OBJECTS.because(
                        "Something that was made in Postgres by hand stands in the way: " + cause + ".");
            case DUPLICATE_COLUMN ->
                ErrorCode.ERROR_TABLE_HAS_DEPENDENT_OBJECTS.because(
                        "A column that was added in Postgres by hand has the name that this field needs: " + cause
                                + ".");
            case UNDEFINED_COLUMN ->
                ErrorCode.ERROR_COLUMN_MISSING.because("A column was dropped or renamed in Postgres: " + cause
                        + ". The table's drift route says how to repair it.");
            default -> failure;
        };
    }

    private Uni<Void> addColumns(TableId table, List<Field> fields, Function<Field, Sql> initial) {
        if (fields.isEmpty()) {
            return Async.done();
        }
        Sql slots = Sql.of(
                "select count(*), count(*) filter (where attisdropped) from pg_attribute where attrelid = ?::text::regclass and attnum > 0",
                table.table().text());
        Sql additions = Sql.list(fields.stream()
                .map(field ->
                        Sql.of("add column ? ? default ?", field.column(), field.columnType(), initial.apply(field))));
        return database.one(slots, row -> row)
                .chain(used -> reclaimSlots(table, used.getLong(0) + fields.size() - SLOTS, used.getLong(1)))
                .chain(() -> database.executeOnce(Sql.of("alter table ? ?", table.table(), additions)));
    }

    private Uni<Void> reclaimSlots(TableId table, long lacking, long dropped) {
        if (lacking <= 0) {
            return Async.done();
        }
        if (dropped < lacking) {
            throw ErrorCode.ERROR_MAX_FIELD_COUNT_EXCEEDED.because(
                    "With the fields in the trash, this table would pass the " + SLOTS
                            + " columns that Postgres allows. Empty the trash first.");
        }
        return database.executeOnce(Sql.script(
                TableDdl.dropAutomaticIndexes(table), Sql.of("select data.rebuild_table(?)::text", table.literal())));
    }
}
