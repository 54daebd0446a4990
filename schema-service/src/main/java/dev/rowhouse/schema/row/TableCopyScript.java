package dev.rowhouse.schema.row;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.storage.TableDdl;
import dev.rowhouse.schema.kind.TableCopy;
import dev.rowhouse.schema.kind.TableCopy.FieldPair;
import java.util.List;
import java.util.stream.Stream;

/** The SQL that makes one table of a copy and fills it from its original. Nothing in the trash is copied. */
public record TableCopyScript(TableCopy table) {
    /** With fewer rows the planner does well enough until autovacuum comes by. */
    static final long WORTH_ANALYZING = 1_000;

    private static final Sql ROW_COLUMNS = Sql.of("id, \"order\", created_on, updated_on, created_by, updated_by");

    /** Run in the order of the tables' ids, so that a join table is there for the second end of its link. */
    Sql sql() {
        TableId copy = table.copy();
        List<FieldPair> fields = table.fields();
        List<FieldPair> stored =
                fields.stream().filter(pair -> pair.copy().hasColumn()).toList();
        boolean analyze = table.rowCount() >= WORTH_ANALYZING;
        return Sql.script(
                TableDdl.createFilled(copy, stored.stream().map(FieldPair::copy).toList(), rows(stored)),
                continueIds(copy),
                all(stored.stream().map(pair -> startFilling(pair.copy()))),
                all(fields.stream().filter(FieldPair::firstOfLink).map(pair -> links(pair, analyze))),
                all(Rules.of(copy, fields.stream().map(FieldPair::copy).toList(), table.constraints()).stream()
                        .map(TableCopyScript::enforce)),
                analyze ? Sql.of("analyze ?", copy.table()) : Sql.EMPTY);
    }

    private Sql rows(List<FieldPair> stored) {
        return Sql.of(
                "insert into ? (??) select ?? from ? r where not trashed",
                table.copy().table(),
                ROW_COLUMNS,
                Sql.each(stored, pair -> Sql.of(", ?", pair.copy().column())),
                ROW_COLUMNS,
                Sql.each(stored, pair -> Sql.of(", ?", cell(pair))),
                table.original().table());
    }

    private static Sql cell(FieldPair pair) {
        return pair.copy().type().copy(pair.original().cell("r"), pair.original(), pair.copy());
    }

    private Sql startFilling(Field field) {
        return field.type() instanceof ReadOnlyType filled ? filled.startFilling(table.copy(), field) : Sql.EMPTY;
    }

    /** The copy may give a trashed row's id to a new row, which must not inherit its links. */
    private Sql links(FieldPair pair, boolean analyze) {
        Link link = pair.original().link().orElseThrow();
        JoinTable from = link.joinTable();
        JoinTable to = pair.copy().link().orElseThrow().joinTable();
        return Sql.script(
                to.create(),
                Sql.of(
                        """
                        insert into ? (source_id, target_id) select source_id, target_id from ? pair
                        where exists (select from ? where id = pair.? and not trashed)
                          and exists (select from ? where id = pair.? and not trashed)
                        order by 1, 2""",
                        to.name(),
                        from.name(),
                        table.original().table(),
                        from.near(),
                        link.target().table(),
                        from.far()),
                analyze ? Sql.of("analyze ?", to.name()) : Sql.EMPTY);
    }

    /** A single link's own DDL first weeds out pairs by the linked table, which may not be copied yet. */
    private static Sql enforce(Rule rule) {
        return rule instanceof Rule.SingleLink single ? singleIndex(single.pairs()) : rule.enforce();
    }

    /** New rows get ids above those that the table was filled with. */
    static Sql continueIds(TableId table) {
        return Sql.of("select setval(pg_get_serial_sequence('?', 'id'), max(id)) from ?", table.table(), table.table());
    }

    public static Sql singleIndex(JoinTable pairs) {
        return Sql.of("create unique index ? on ? (?)", Sql.of(pairs.singleIndex()), pairs.name(), pairs.near());
    }

    private static Sql all(Stream<Sql> statements) {
        return Sql.join("; ", statements);
    }
}
