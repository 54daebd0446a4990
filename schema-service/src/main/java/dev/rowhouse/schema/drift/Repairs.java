package dev.rowhouse.schema.drift;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.storage.ColumnDdl;
import dev.rowhouse.model.storage.TableDdl;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What to tell someone whose table has lost a column, or has one of the wrong type. */
final class Repairs {
    private static final Map<String, String> STAMPS = Map.of(
            "created_on", "timestamptz not null default now()",
            "updated_on", "timestamptz not null default now()",
            "created_by", "bigint",
            "updated_by", "bigint");

    private Repairs() {}

    /** The column's rules went with it. Its cells are empty, so checks are made to hold only for later writes. */
    static Drift.Repair ofMissing(TableId table, Field field, String column, List<Rule> rules) {
        Sql add = Sql.of(
                "alter table ? add column ? ? default ?",
                table.table(),
                field.column(),
                field.columnType(),
                TableDdl.defaultOf(field));
        Stream<Sql> steps = Stream.of(
                        Stream.of(add),
                        Stream.of(field)
                                .filter(one -> one.is(Trait.READ_ONLY))
                                .map(one -> ColumnDdl.fillNewRows(table, one)),
                        rules.stream()
                                .map(rule -> rule instanceof Rule.Check
                                        ? Sql.of("? not valid", rule.enforce())
                                        : rule.enforce()))
                .flatMap(some -> some);
        return new Drift.Repair(
                column,
                field.id().value(),
                "The field \"" + field.name() + "\" has lost its column. If that was renamed, rename it back."
                        + " Otherwise run this SQL to add it again, empty, or delete the field.",
                Sql.join("; ", steps).text());
    }

    static Drift.Repair ofChanged(TableId table, Field field, RealColumn column) {
        return new Drift.Repair(
                column.name(),
                field.id().value(),
                "The field \"" + field.name() + "\" needs a column of type " + field.columnType() + ", not "
                        + column.type()
                        + ". Run this SQL to change it back, and convert the field through Rowhouse if it should have another type.",
                Sql.of(
                                "alter table ? alter column ? type ? using ?",
                                table.table(),
                                field.column(),
                                field.columnType(),
                                field.fromStoredForm(Sql.of("?::text", field.column())))
                        .text());
    }

    static Drift.Repair ofSystemColumn(TableId table, String column) {
        String definition = STAMPS.get(column);
        return new Drift.Repair(
                column,
                null,
                "Every table needs this column. If it was renamed, rename it back. Otherwise "
                        + (definition == null ? "restore the table from a backup." : "run this SQL to add it again."),
                definition == null
                        ? null
                        : "alter table " + table.table() + " add column " + column + " " + definition);
    }
}
