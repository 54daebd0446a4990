package dev.rowhouse.schema.storage;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.conversion.ReverseConversion;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.storage.CellRewrite;
import dev.rowhouse.model.storage.ColumnDdl;
import dev.rowhouse.model.storage.TableDdl;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out a {@link Conversion} or a {@link ReverseConversion}, under the table's lock. First it sets aside whatever undoing it would need. */
@Singleton
public record Converter(Database database, Columns columns) {
    private static final int EXAMPLES = 10;

    /** What a conversion would cost. A cell is "changed" if it keeps a value, but not all of what it held. */
    public record Preview(long cellsEmptied, long cellsChanged, List<Example> examples) {
        public boolean costsCells() {
            return cellsEmptied + cellsChanged > 0;
        }
    }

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

    public Uni<Void> convert(Conversion conversion, SideTable side) {
        if (conversion.keepsLinks()) {
            return replace(side, keepSurplusLinks(conversion, side));
        }
        return conversion.changesCells() ? rewrite(CellRewrite.of(conversion), side) : updateDefault(conversion);
    }

    /** Afterwards the side table holds what reversing this step needs. */
    public Uni<Void> reverse(ReverseConversion reversal, SideTable side) {
        Conversion conversion = reversal.conversion();
        if (conversion.keepsLinks()) {
            return returnSurplusLinks(reversal).chain(() -> replace(side, keepSurplusLinks(conversion, side)));
        }
        return reversal.changesCells() ? rewrite(CellRewrite.of(reversal), side) : updateDefault(conversion);
    }

    private Uni<Void> rewrite(CellRewrite rewrite, SideTable side) {
        Conversion conversion = rewrite.conversion();
        if (!conversion.isStored()) {
            return Async.done();
        }
        List<Field> added = rewrite.addsColumn() ? List.of(conversion.after()) : List.of();
        return replace(
                side,
                lockLinks(conversion.before())
                        .chain(() -> database.execute(rewrite.setAside(side.next())))
                        .call(() -> columns.run(conversion.table(), added, rewrite.apply(side.next()))));
    }

    /** @param fill makes the next side table, and gives the number of its rows */
    private Uni<Void> replace(SideTable side, Uni<Integer> fill) {
        return fill.chain(rows -> database.executeOnce(rows == 0 ? side.drop() : side.advance()));
    }

    /** Now and not when it is dropped: by then a reader could hold it, and be waiting for the table. */
    private Uni<Void> lockLinks(Field field) {
        return field.link()
                .map(link -> database.executeOnce(
                        Sql.of("lock table ?", link.joinTable().name())))
                .orElseGet(Async::done);
    }

    /** An adopted column may have a default of its own, which stays until the field's changes. */
    private Uni<Void> updateDefault(Conversion conversion) {
        Field after = conversion.after();
        return after.hasColumn() && !TableDdl.defaultOf(after).equals(TableDdl.defaultOf(conversion.before()))
                ? database.executeOnce(ColumnDdl.fillNewRows(conversion.table(), after))
                : Async.done();
    }

    /** Limiting a link to one row deletes further links that nobody sees, because one of their ends is in the trash. */
    private Uni<Integer> keepSurplusLinks(Conversion conversion, SideTable side) {
        Link link = conversion.after().link().orElseThrow();
        return link.single() && !conversion.before().link().orElseThrow().single()
                ? database.execute(Sql.of(
                        "create table ? as ?", side.next(), Rule.SingleLink.surplus(link.joinTable(), link.target())))
                : Async.item(0);
    }

    private Uni<Void> returnSurplusLinks(ReverseConversion reversal) {
        JoinTable pairs = reversal.conversion().after().link().orElseThrow().joinTable();
        return Async.forEach(
                reversal.kept().stream().toList(),
                kept -> database.executeOnce(Sql.script(
                        pairs.dropSingleIndex(),
                        Sql.of(
                                "insert into ? select source_id, target_id from ? on conflict do nothing",
                                pairs.name(),
                                kept))));
    }
}
