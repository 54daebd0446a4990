package dev.rowhouse.schema.link;

import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.row.RowImporter;
import dev.rowhouse.schema.row.TableCopyScript;
import dev.rowhouse.schema.transfer.Blueprint;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Completes a draft's links, once the rows at both their ends are there. */
@Singleton
public final class LinkImporter {
    /** The bytes of a table's rows below which the planner does well enough until autovacuum comes by. */
    private static final long WORTH_ANALYZING = 200_000;

    private final Database database;

    LinkImporter(Database database) {
        this.database = database;
    }

    public Uni<Void> finish(DatabaseImport arrival) {
        List<Blueprint.End> firsts = arrival.blueprint().links().stream()
                .filter(arrival.blueprint()::isOlder)
                .toList();
        return Async.inTurn(firsts, first -> finish(arrival, first));
    }

    private Uni<Void> finish(DatabaseImport arrival, Blueprint.End first) {
        List<Blueprint.End> ends = Stream.concat(Stream.of(first), arrival.blueprint().otherEnd(first).stream())
                .toList();
        return database.transaction(() -> database.executeOnce(RowImporter.PATIENCE)
                        .chain(() -> dropStrays(arrival, first))
                        .chain(() -> ends.stream().anyMatch(end -> end.table().rowBytes() >= WORTH_ANALYZING)
                                ? database.executeOnce(Sql.of(
                                        "analyze ?",
                                        arrival.blueprint().pairsOf(first).name()))
                                : Async.done())
                        .chain(() -> Async.inTurn(ends, end -> enforceSingle(arrival, end))))
                .chain(() -> arrival.run().progress().advance(0));
    }

    /** A new row may get the id of one that is missing, and must not inherit its links. */
    private Uni<Void> dropStrays(DatabaseImport arrival, Blueprint.End first) {
        JoinTable pairs = arrival.blueprint().pairsOf(first);
        TableId target =
                new TableId(arrival.ids().get(IdKind.TABLE, first.field().linkedTable()));
        Sql delete = Sql.of(
                """
                with strays as (
                    delete from ? pair
                    where not exists (select from ? where id = pair.?) or not exists (select from ? where id = pair.?) returning 1)
                select name, (select count(*) from strays) from catalog.field where id = ?""",
                pairs.name(),
                arrival.idOf(first.table()).table(),
                pairs.near(),
                target.table(),
                pairs.far(),
                idOf(arrival, first));
        return database.one(delete, row -> row)
                .invoke(row -> {
                    if (row.getLong(1) > 0) {
                        arrival.warnings(first.table())
                                .add("In the field " + ExportFormat.quote(row.getString(0))
                                        + ", links to rows that are not in the file were left out: " + row.getLong(1)
                                        + ".");
                    }
                })
                .replaceWithVoid();
    }

    /** Baserow lets a cell keep its several rows when the field is limited to one. Rowhouse does not, so the limit goes. */
    private Uni<Void> enforceSingle(DatabaseImport arrival, Blueprint.End end) {
        JoinTable pairs = arrival.blueprint().pairsOf(end);
        Sql single = Sql.of(
                "select name, exists (select from ? group by ? having count(*) > 1) from catalog.field where id = ? and options @> ?",
                pairs.name(),
                pairs.near(),
                idOf(arrival, end),
                Sql.json(Map.of(LinkFieldType.MULTIPLE.key(), false)));
        return database.list(single, row -> row)
                .chain(found -> Async.inTurn(found, field -> {
                    if (!field.getBoolean(1)) {
                        return database.executeOnce(TableCopyScript.singleIndex(pairs));
                    }
                    arrival.warnings(end.table())
                            .add("The link " + ExportFormat.quote(field.getString(0))
                                    + " now takes several rows, because some of its cells hold several.");
                    return database.executeOnce(
                            RowImporter.setOption(idOf(arrival, end), LinkFieldType.MULTIPLE, true));
                }));
    }

    private static long idOf(DatabaseImport arrival, Blueprint.End end) {
        return arrival.ids().get(IdKind.FIELD, end.field().id());
    }
}
