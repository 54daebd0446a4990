package dev.rowhouse.schema.storage;

import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.link.JoinTable;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.schema.table.TableDdl;
import io.smallrye.mutiny.Uni;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;

/** Makes the place where a field's cells are kept: a column, a join table, or none. Runs under the table's lock. */
@Singleton
public final class Columns {
    /** Postgres's own limit. A dropped column keeps its slot. */
    private static final int SLOTS = 1_600;

    private static final String DEPENDENT_OBJECTS = "2BP01";

    private final Database database;

    Columns(Database database) {
        this.database = database;
    }

    /** Postgres keeps a constant default in its catalog, so most types fill the existing rows without visiting them. */
    public Uni<Void> add(TableId table, Field field) {
        if (field.type() instanceof ReadOnlyType filled) {
            return addFilled(table, field, filled.initialValue(Conversion.ROW, field));
        }
        if (!field.hasColumn()) {
            return database.executeOnce(field.link().orElseThrow().joinTable().create());
        }
        boolean fillExisting = field.required() || !field.is(Trait.DEFAULT_FOR_NEW_ROWS_ONLY);
        return addColumn(table, field, fillExisting ? TableDdl.defaultOf(field) : Sql.NULL)
                .chain(() -> database.executeOnce(fillNewRows(table, field)));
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
    Uni<Void> addFilled(TableId table, Field field, Sql value) {
        return !field.hasColumn()
                ? Async.done()
                : addColumn(table, field, Sql.NULL)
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

    static Sql fill(TableId table, Field field, Sql value) {
        return Sql.of(
                "update ? t set ? = filled.value from (select id, (?)::? as value from ? r) filled where filled.id = t.id",
                table.table(),
                field.id().column(),
                value,
                field.columnType(),
                table.table());
    }

    /** DDL for what the column of a new row starts with. */
    static Sql fillNewRows(TableId table, Field field) {
        return field.type() instanceof ReadOnlyType filled
                ? filled.startFilling(table, field)
                : Sql.of(
                        "alter table ? alter column ? set default ?",
                        table.table(),
                        field.id().column(),
                        TableDdl.defaultOf(field));
    }

    /** Postgres refuses to alter what someone's own view or foreign key is built on. */
    static Throwable explain(Throwable failure) {
        return SqlFailures.is(DEPENDENT_OBJECTS, "0A000").test(failure) && failure instanceof PgException postgres
                ? ErrorCode.ERROR_TABLE_HAS_DEPENDENT_OBJECTS.because(
                        "Something that was made in Postgres by hand stands in the way: " + postgres.getErrorMessage()
                                + ".")
                : failure;
    }

    private Uni<Void> addColumn(TableId table, Field field, Sql initial) {
        Sql slots = Sql.of(
                "select count(*), count(*) filter (where attisdropped) from pg_attribute where attrelid = ?::text::regclass and attnum > 0",
                table.table().text());
        return database.one(slots, row -> row)
                .chain(used -> used.getLong(0) < SLOTS ? Async.done() : reclaimSlots(table, used.getLong(1)))
                .chain(() -> database.executeOnce(Sql.of(
                        "alter table ? add column ? ? default ?",
                        table.table(),
                        field.id().column(),
                        field.columnType(),
                        initial)));
    }

    private Uni<Void> reclaimSlots(TableId table, long dropped) {
        if (dropped == 0) {
            throw ErrorCode.ERROR_MAX_FIELD_COUNT_EXCEEDED.because(
                    "With the fields in the trash, this table has all " + SLOTS + " columns that Postgres allows.");
        }
        return database.executeOnce(Sql.script(
                        TableDdl.dropAutomaticIndexes(table),
                        Sql.of("select data.rebuild_table(?)::text", table.literal())))
                .onFailure()
                .transform(Columns::explain);
    }
}
