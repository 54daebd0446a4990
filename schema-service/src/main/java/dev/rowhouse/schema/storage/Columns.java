package dev.rowhouse.schema.storage;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.storage.ColumnDdl;
import dev.rowhouse.model.storage.TableDdl;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import io.smallrye.mutiny.Uni;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;
import java.util.List;

/** Runs {@link ColumnDdl} within Postgres's limit on columns, under the table's lock. */
@Singleton
public record Columns(Database database) {
    /** Postgres's own limit. A dropped column keeps its slot. */
    private static final int SLOTS = 1_600;

    private static final String DEPENDENT_OBJECTS = "2BP01";
    private static final String NOT_SUPPORTED = "0A000";
    private static final String DUPLICATE_COLUMN = "42701";

    public Uni<Void> add(TableId table, List<Field> fields) {
        return run(table, fields, ColumnDdl.add(table, fields));
    }

    /** Adds a field with the cells of another of the same type. */
    public Uni<Void> addCopy(TableId table, Field field, Field original) {
        return run(table, List.of(field), ColumnDdl.addCopy(table, field, original));
    }

    /** Replaces every cell of a field that has a column. */
    public Uni<Void> refill(TableId table, Field field, Sql value) {
        return database.execute(ColumnDdl.fill(table, field, value)).replaceWithVoid();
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
            case SqlFailures.UNDEFINED_COLUMN ->
                ErrorCode.ERROR_COLUMN_MISSING.because("A column was dropped or renamed in Postgres: " + cause
                        + ". The table's drift route says how to repair it.");
            default -> failure;
        };
    }

    /** @param added the fields whose columns it adds, if they have any */
    Uni<Void> run(TableId table, List<Field> added, Sql ddl) {
        return reserveSlots(table, added).chain(() -> database.executeOnce(ddl));
    }

    private Uni<Void> reserveSlots(TableId table, List<Field> fields) {
        long columns = fields.stream().filter(Field::hasColumn).count();
        if (columns == 0) {
            return Async.done();
        }
        Sql slots = Sql.of(
                "select count(*), count(*) filter (where attisdropped) from pg_attribute where attrelid = ?::text::regclass and attnum > 0",
                table.table().text());
        return database.one(slots, row -> row)
                .chain(used -> reclaimSlots(table, used.getLong(0) + columns - SLOTS, used.getLong(1)));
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
