package dev.rowhouse.schema.link;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.row.RowImporter;
import dev.rowhouse.schema.row.TableCopyScript;
import io.smallrye.mutiny.Uni;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Pairs the ends of a database's links, and completes them once the rows at both ends are there. */
final class LinkImporter {
    /** The bytes of a table's rows below which the planner does well enough until autovacuum comes by. */
    private static final long WORTH_ANALYZING = 200_000;

    private final Database database;
    private final DatabaseImport into;
    private final Map<Long, End> ends = new LinkedHashMap<>();

    private record End(TableOutline table, TableOutline.FieldHead field) {}

    LinkImporter(DatabaseImport into, LinkFieldType type) {
        this.database = into.database();
        this.into = into;
        for (TableOutline table : into.outline().tables()) {
            table.fields().stream()
                    .filter(field -> field.type().equals(type.name())
                            && into.tableOf(IdKind.TABLE, field.linkedTable()).isPresent())
                    .forEach(field -> ends.put(field.id(), new End(table, field)));
        }
    }

    void plan() {
        olderEnds().forEach(end -> into.plan(IdKind.JOIN_TABLE, end.field().id(), end.table()));
    }

    /** Once all fields are stored. */
    Uni<Void> connect() {
        return Async.forEach(into.batches(), this::connect)
                .chain(() -> into.createStorage(olderEnds(), end -> pairsOf(end).create()));
    }

    Uni<Void> finish() {
        return Async.forEach(olderEnds(), this::finish);
    }

    private Uni<?> connect(List<TableOutline> batch) {
        Map<Long, End> byNewId = batch.stream()
                .flatMap(table -> table.fields().stream())
                .flatMap(field -> Stream.ofNullable(ends.get(field.id())))
                .collect(toMap(this::idOf, end -> end, (one, same) -> one));
        Sql update = Sql.of(
                """
                update catalog.field f
                set linked_table_id = link.linked_table_id, join_table_id = link.join_table_id, join_reversed = link.join_reversed,
                    related_field_id = link.related_field_id, options = f.options || link.options
                from jsonb_populate_recordset(null::catalog.field, ?) link where f.id = link.id returning f.id, f.name""", Sql.json(byNewId.values().stream().map(this::columnsOf).toList()));
        return database.list(update, row -> row)
                .invoke(rows -> rows.forEach(
                        row -> noteLostView(requireNonNull(byNewId.get(row.getLong(0))), row.getString(1))));
    }

    private ObjectNode columnsOf(End end) {
        ObjectNode row = Json.object()
                .put("id", idOf(end))
                .put("linked_table_id", targetOf(end).value())
                .put("join_table_id", pairsOf(end).id())
                .put("join_reversed", pairsOf(end).reversed())
                .put("related_field_id", otherEnd(end).map(this::idOf).orElse(null));
        row.putObject("options")
                .put(LinkFieldType.TABLE.key(), targetOf(end).value())
                .put(LinkFieldType.HAS_RELATED_FIELD.key(), otherEnd(end).isPresent())
                .put(LinkFieldType.SELECTION_VIEW.key(), viewOf(end).orElse(null));
        return row;
    }

    private void noteLostView(End end, String name) {
        if (end.field().selectionView() >= 0 && viewOf(end).isEmpty()) {
            into.warnings(end.table())
                    .add("The link " + ExportFormat.quote(name)
                            + " offers all rows, because the view that limited it did not come along.");
        }
    }

    private Uni<Void> finish(End first) {
        List<End> both =
                Stream.concat(Stream.of(first), otherEnd(first).stream()).toList();
        return database.transaction(() -> database.executeOnce(DatabaseImport.LONG_TIMEOUTS)
                        .chain(() -> dropDanglingPairs(first))
                        .chain(() -> both.stream().anyMatch(end -> end.table().rowBytes() >= WORTH_ANALYZING)
                                ? database.executeOnce(
                                        Sql.of("analyze ?", pairsOf(first).name()))
                                : Async.done())
                        .chain(() -> Async.forEach(both, this::enforceSingle)))
                .chain(() -> into.run().progress().advance(0));
    }

    /** A new row may get the id of one that is missing, and must not inherit its links. */
    private Uni<?> dropDanglingPairs(End first) {
        JoinTable pairs = pairsOf(first);
        Sql delete = Sql.of(
                """
                with strays as (
                    delete from ? pair
                    where not exists (select from ? where id = pair.?) or not exists (select from ? where id = pair.?) returning 1)
                select name, count from catalog.field, (select count(*) from strays) dropped where id = ? and count > 0""",
                pairs.name(),
                into.idOf(first.table()).table(),
                pairs.near(),
                targetOf(first).table(),
                pairs.far(),
                idOf(first));
        return database.list(
                        delete,
                        row -> "In the field " + ExportFormat.quote(row.getString(0))
                                + ", links to rows that are not in the file were left out: " + row.getLong(1) + ".")
                .invoke(sentences -> sentences.forEach(into.warnings(first.table())::add));
    }

    /** Baserow lets a cell keep its several rows when the field is limited to one. Rowhouse does not, so the limit goes. */
    private Uni<Void> enforceSingle(End end) {
        JoinTable pairs = pairsOf(end);
        Sql single = Sql.of(
                "select name, exists (select from ? group by ? having count(*) > 1) from catalog.field where id = ? and options @> ?",
                pairs.name(),
                pairs.near(),
                idOf(end),
                Sql.json(Map.of(LinkFieldType.MULTIPLE.key(), false)));
        return database.list(single, row -> row)
                .chain(found -> Async.forEach(found, field -> {
                    if (!field.getBoolean(1)) {
                        return database.executeOnce(TableCopyScript.singleIndex(pairs));
                    }
                    into.warnings(end.table())
                            .add("The link " + ExportFormat.quote(field.getString(0))
                                    + " now takes several rows, because some of its cells hold several.");
                    return database.executeOnce(RowImporter.setOption(idOf(end), LinkFieldType.MULTIPLE, true));
                }));
    }

    private List<End> olderEnds() {
        return ends.values().stream().filter(this::isOlder).toList();
    }

    /** Two fields are one link only if each names the other and leads to its table. */
    private Optional<End> otherEnd(End end) {
        return Optional.ofNullable(ends.get(end.field().relatedField()))
                .filter(other -> other.field().id() != end.field().id()
                        && other.field().relatedField() == end.field().id()
                        && other.field().linkedTable() == end.table().id()
                        && other.table().id() == end.field().linkedTable());
    }

    /** The older end is the one that somebody made, and the other its related field. */
    private boolean isOlder(End end) {
        return otherEnd(end)
                .filter(other -> other.field().id() < end.field().id())
                .isEmpty();
    }

    private JoinTable pairsOf(End end) {
        End older = isOlder(end) ? end : otherEnd(end).orElseThrow();
        return new JoinTable(into.ids().get(IdKind.JOIN_TABLE, older.field().id()), !isOlder(end));
    }

    private Optional<Long> viewOf(End end) {
        long view = end.field().selectionView();
        return into.ids()
                .find(IdKind.VIEW, view)
                .filter(id -> into.isPlanned(IdKind.VIEW, view, end.field().linkedTable()));
    }

    private TableId targetOf(End end) {
        return new TableId(into.ids().get(IdKind.TABLE, end.field().linkedTable()));
    }

    private long idOf(End end) {
        return into.ids().get(IdKind.FIELD, end.field().id());
    }
}
