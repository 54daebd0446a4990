package dev.rowhouse.schema.storage;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.table.TableDdl;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out a {@link Conversion}, under the table's lock. First it sets aside whatever the way back would need. */
@Singleton
public final class Converter {
    private static final int EXAMPLES = 10;

    private final Database database;
    private final Columns columns;

    Converter(Database database, Columns columns) {
        this.database = database;
        this.columns = columns;
    }

    /** What a conversion would cost. A cell is "changed" if it keeps a value, but not all of what it held. */
    public record Preview(long cellsEmptied, long cellsChanged, List<Example> examples) {}

    /** The cell as displayed; {@code after} is null if it is emptied. */
    public record Example(
            long rowId, @Nullable String before, @Nullable String after) {}

    public Uni<Preview> preview(Conversion conversion) {
        if (!conversion.changesCells()) {
            return Async.item(new Preview(0, 0, List.of()));
        }
        Sql summary = Sql.of(
                """
                with loss as materialized (
                    select id as row_id, emptied, left(before, ?) as before, case when not emptied then left(after, ?) end as after
                    from (?) whole)
                select json_build_object(
                    'cells_emptied', count(*) filter (where emptied),
                    'cells_changed', count(*) filter (where not emptied),
                    'examples', array(select loss from loss order by emptied desc, row_id limit ?))::text
                from loss""",
                Sql.literal(Limits.NAME_LENGTH),
                Sql.literal(Limits.NAME_LENGTH),
                conversion.losses(),
                Sql.literal(EXAMPLES));
        return database.one(summary, row -> Json.read(row.getString(0), Preview.class));
    }

    /** @param definition the field as it was, for undo */
    public Uni<Void> convert(Conversion conversion, FieldDefinition definition) {
        Field after = conversion.after();
        if (!conversion.changesCells()) {
            return after.hasColumn() && !after.is(Trait.READ_ONLY)
                    ? database.executeOnce(Columns.fillNewRows(conversion.table(), after))
                    : Async.done();
        }
        return setAside(conversion, definition)
                .chain(() -> changeStorage(conversion))
                .onFailure()
                .transform(Columns::explain);
    }

    /** A field without a column loses nothing: the stamps stay, and so does a link's join table. */
    private Uni<Void> setAside(Conversion conversion, FieldDefinition definition) {
        Sql record = Sql.of(
                "insert into catalog.conversion (field_id, before, join_table_id) values (?, ?, ?) returning id",
                definition.id().value(),
                Sql.json(definition),
                conversion.before().link().map(link -> link.joinTable().id()).orElse(null));
        return database.one(record, row -> Sql.of("data.lost_cells_" + row.getLong(0)))
                .chain(side -> conversion.before().hasColumn() ? keepLostCells(conversion, side) : Async.done());
    }

    private Uni<Void> keepLostCells(Conversion conversion, Sql side) {
        return database.execute(Sql.of("create table ? as ?", side, conversion.lostCells()))
                .chain(kept -> kept == 0 ? database.executeOnce(Sql.of("drop table ?", side)) : Async.done());
    }

    private Uni<Void> changeStorage(Conversion conversion) {
        TableId table = conversion.table();
        Field before = conversion.before();
        if (before.hasColumn() && conversion.after().hasColumn()) {
            return database.executeOnce(alterColumn(conversion));
        }
        Uni<Void> made = conversion.after().link().isPresent()
                ? columns.addLinks(
                        conversion.after(), Sql.of("select id, unnest(new) from (?) outcome", conversion.outcome()))
                : columns.addFilled(table, conversion.after(), conversion.newValue());
        return made.chain(() -> before.hasColumn()
                ? database.executeOnce(Sql.of(
                        "alter table ? drop column ?",
                        table.table(),
                        before.id().column()))
                : Async.done());
    }

    /** In place, which spends none of the table's column slots. */
    private static Sql alterColumn(Conversion conversion) {
        TableId table = conversion.table();
        Field after = conversion.after();
        Sql column = after.id().column();
        return Sql.script(
                TableDdl.dropAutomaticIndexes(table),
                Sql.of(
                        "alter table ? alter column ? drop default, alter column ? type ? using ?",
                        table.table(),
                        column,
                        column,
                        after.columnType(),
                        conversion.newCell(column)),
                conversion.before().type() instanceof ReadOnlyType filled
                        ? filled.stopFilling(conversion.before())
                        : Sql.EMPTY,
                after.is(Trait.READ_ONLY) ? Columns.fill(table, after, conversion.newValue()) : Sql.EMPTY,
                Columns.fillNewRows(table, after));
    }
}
