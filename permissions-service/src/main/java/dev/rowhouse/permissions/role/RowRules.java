package dev.rowhouse.permissions.role;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.ScopeLookup;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.RowRule;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Finds a table's row rule, and the fields that one can rest on. */
@Singleton
final class RowRules {
    private final Authoriser authoriser;
    private final ScopeLookup contexts;
    private final RowRuleStore store;

    RowRules(Authoriser authoriser, ScopeLookup contexts, RowRuleStore store) {
        this.authoriser = authoriser;
        this.contexts = contexts;
        this.store = store;
    }

    /** @param working false if the rule's field has been deleted or converted, so that it lets no row through */
    @Schema(name = "RowRule")
    public record Description(long tableId, @Nullable Long fieldId, boolean working) {}

    Uni<Description> describe(Caller caller, TableId id) {
        return locate(id)
                .call(table -> authoriser.require(caller, Operation.UPDATE_ROW_RULE, table))
                .chain(store::find)
                .chain(rule -> rule.map(field -> describe(id, field))
                        .orElseGet(() -> Async.item(new Description(id.value(), null, true))));
    }

    Uni<Scope> locate(TableId id) {
        return contexts.findLive(ObjectScope.TABLE, id.value())
                .map(found -> found.orElseThrow(id::missing).scope());
    }

    /** A field of the table that names people, and that the caller can see. */
    Uni<RuleField> suitableField(Caller caller, Scope table, long fieldId) {
        return contexts.findLive(ObjectScope.FIELD, fieldId)
                .map(found -> found.filter(field -> field.scope().tableId() == table.tableId())
                        .orElseThrow(() -> ErrorCode.ERROR_FIELD_NOT_IN_TABLE.because(
                                "Table " + table.tableId() + " has no field with id " + fieldId + ".")))
                .call(field -> authoriser.require(caller, Operation.READ_FIELD, field.scope()))
                .map(field -> new RuleField(fieldId, requireNonNull(field.type())))
                .invoke(RowRules::requireNamesPeople);
    }

    private Uni<Description> describe(TableId table, RuleField rule) {
        return contexts.findLive(ObjectScope.FIELD, rule.id())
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
}
