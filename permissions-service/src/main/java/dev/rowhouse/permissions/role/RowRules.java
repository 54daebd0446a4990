package dev.rowhouse.permissions.role;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.ScopeLookup;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.RowRule;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Reads and writes a table's row rule. A writer holds the workspace's lock, and raises its access epoch. */
@Singleton
record RowRules(Authoriser authoriser, ScopeLookup scopeLookup, Database database) {
    /** @param working false if the rule's field has been deleted or converted, so that it lets no row through */
    @Schema(name = "RowRule")
    public record Description(long tableId, @Nullable Long fieldId, boolean working) {}

    Uni<Description> describe(Caller caller, TableId id) {
        return locate(id)
                .call(table -> authoriser.require(caller, Operation.UPDATE_ROW_RULE, table))
                .chain(this::find)
                .chain(rule -> rule.map(field -> describe(id, field))
                        .orElseGet(() -> Async.item(new Description(id.value(), null, true))));
    }

    Uni<Scope> locate(TableId id) {
        return scopeLookup
                .findLive(ObjectScope.TABLE, id.value())
                .map(found -> found.orElseThrow(id::missing).scope());
    }

    /** A field of the table that names people, and that the caller can see. */
    Uni<RuleField> suitableField(Caller caller, Scope table, long fieldId) {
        return scopeLookup
                .findLive(ObjectScope.FIELD, fieldId)
                .map(found -> found.filter(field -> field.scope().tableId() == table.tableId())
                        .orElseThrow(() -> ErrorCode.ERROR_FIELD_NOT_IN_TABLE.because(
                                "Table " + table.tableId() + " has no field with id " + fieldId + ".")))
                .call(field -> authoriser.require(caller, Operation.READ_FIELD, field.scope()))
                .map(field -> new RuleField(fieldId, requireNonNull(field.type())))
                .invoke(RowRules::requireNamesPeople);
    }

    private Uni<Description> describe(TableId table, RuleField rule) {
        return scopeLookup
                .findLive(ObjectScope.FIELD, rule.id())
                .map(found ->
                        found.filter(field -> rule.type().equals(field.type())).isPresent())
                .map(working -> new Description(table.value(), rule.id(), working));
    }

    private static void requireNamesPeople(RuleField field) {
        if (!RowRule.FIELD_TYPES.contains(field.type())) {
            throw ErrorCode.ERROR_INCOMPATIBLE_FIELD_TYPE.because(
                    "A row rule needs a created-by or a collaborators field, and this one is " + field.type() + ".");
        }
    }

    Uni<Optional<RuleField>> find(Scope table) {
        return database.find(
                Sql.of("select field_id, field_type from permissions.row_rule where table_id = ?", table.tableId()),
                row -> new RuleField(row.getLong(0), row.getString(1)));
    }

    /** Sets or removes the rule, on the table and in its snapshots. One that lacks the field lets no row through. */
    Uni<Integer> put(Scope table, @Nullable RuleField field) {
        Sql tables = SnapshotAccess.withCounterparts(table);
        if (field == null) {
            return database.execute(Sql.of(
                    "delete from permissions.row_rule where table_id in (select table_id from (?) target)", tables));
        }
        return database.execute(Sql.of(
                """
                insert into permissions.row_rule (table_id, workspace_id, database_id, field_id, field_type, dormant)
                select table_id, t.workspace_id, t.database_id, coalesce(f.field_id, 0), ?::text, t.dormant
                from (?) t left join (?) f using (table_id)
                on conflict (table_id) do update set field_id = excluded.field_id, field_type = excluded.field_type""", field.type(), tables, SnapshotAccess.withCounterparts(table.ofField(new FieldId(field.id())))));
    }
}
