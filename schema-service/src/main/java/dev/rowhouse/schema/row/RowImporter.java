package dev.rowhouse.schema.row;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.sql.SqlValues;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.TableImport;
import dev.rowhouse.schema.kind.Warnings;
import io.smallrye.mutiny.Uni;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Fills one table of a draft, and then makes it ready for new rows and holds it to its rules. */
@Singleton
public record RowImporter(Database database) {
    private static final String CHECK_VIOLATION = "23514";

    Uni<Void> load(TableImport table) {
        Warnings warnings = table.warnings();
        List<Rule> rules = Rules.of(table.id(), table.fields(), table.constraints()).stream()
                .filter(rule -> !(rule instanceof Rule.SingleLink))
                .toList();
        return Async.onWorker(() -> new RowChunkReader(table))
                .call(reader -> Async.repeatUntil(() -> loadChunk(table.into(), reader)))
                .invoke(reader -> reader.fields().forEach(cells -> cells.report(warnings)))
                .chain(reader -> finish(table.id(), reader, rules, warnings))
                .onFailure(PgException.class)
                .transform(failure -> explain(failure, rules, warnings));
    }

    /** Changes one of a draft's fields' options. */
    public static Sql setOption(long fieldId, Option<Boolean> option, boolean value) {
        return Sql.of(
                "update catalog.field set options = options || ? where id = ?",
                SqlValues.json(Map.of(option.key(), value)),
                Sql.literal(fieldId));
    }

    private Uni<Boolean> loadChunk(DatabaseImport into, RowChunkReader reader) {
        return Async.onWorker(reader::next)
                .call(chunk -> Async.forEach(chunk.statements(), database::execute))
                .call(chunk -> into.run().progress().advance(chunk.bytes()))
                .map(RowChunkReader.Chunk::last);
    }

    private Uni<Void> finish(TableId table, RowChunkReader reader, List<Rule> all, Warnings warnings) {
        List<Sql> script = new ArrayList<>(List.of(DatabaseImport.LONG_TIMEOUTS, TableCopyScript.continueIds(table)));
        List<Rule> rules = new ArrayList<>(all);
        for (CellImporter cells : reader.fields()) {
            Field field = cells.field();
            if (field.type() instanceof ReadOnlyType filled) {
                script.add(filled.startFilling(table, field));
                script.add(Sql.of(
                        "update ? set ? = default where ? is null", table.table(), field.column(), field.column()));
            }
            if (cells.lacksRequired()) {
                warnings.add("The field " + ExportFormat.quote(field.name())
                        + " is no longer required, because some of its cells are empty.");
                rules.remove(Rules.required(table, field));
                script.add(setOption(field.id().value(), Field.REQUIRED, false));
            }
        }
        rules.forEach(rule -> script.add(rule.enforce()));
        if (reader.count() >= TableCopyScript.WORTH_ANALYZING) {
            script.add(Sql.of("analyze ?", table.table()));
        }
        // The statements of one script share a transaction.
        return database.executeOnce(Sql.join("; ", script.stream()));
    }

    private static Throwable explain(PgException failure, List<Rule> rules, Warnings warnings) {
        if (SqlFailures.is(SqlFailures.UNIQUE_VIOLATION, CHECK_VIOLATION).test(failure)) {
            return ExportFormat.invalid(warnings.about(rules.stream()
                    .filter(rule -> rule.name().equals(failure.getConstraint()))
                    .map(rule -> "The rows break the rule that " + rule.demand() + ".")
                    .findFirst()
                    .orElse("Two rows have the same id.")));
        }
        return SqlFailures.explain(failure)
                .<Throwable>map(error -> error.code().because(warnings.about(String.valueOf(error.getMessage()))))
                .filter(error -> ((RowhouseException) error).code().status() < 500)
                .orElse(failure);
    }
}
