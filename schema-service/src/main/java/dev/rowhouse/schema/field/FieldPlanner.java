package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.FieldTypes;
import dev.rowhouse.model.field.link.LinkFieldType;
import dev.rowhouse.model.field.select.SelectType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.link.LinkTargets;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Works out what a request makes of a field, or why it cannot. Changes nothing, so a dry run uses it too. */
@Singleton
public final class FieldPlanner {
    private final FieldTypes types;
    private final SelectOptions selectOptions;
    private final LinkTargets linkTargets;

    FieldPlanner(FieldTypes types, SelectOptions selectOptions, LinkTargets linkTargets) {
        this.types = types;
        this.selectOptions = selectOptions;
        this.linkTargets = linkTargets;
    }

    /** @param before empty for a new field, in which case the stored one is blank */
    public Uni<FieldPlan> plan(Scope scope, StoredField stored, Optional<Field> before, ObjectNode body) {
        FieldRequest request = new FieldRequest(body, stored);
        FieldDefinition draft = request.draft(types);
        String description = request.description();
        return complete(scope, draft, before, body)
                .map(definition -> types.field(definition, scope.workspaceId()))
                .invoke(FieldPlanner::validate)
                .map(field -> new FieldPlan(field, description));
    }

    static void checkCanBePrimary(FieldType type) {
        if (!type.canBePrimary()) {
            throw ErrorCode.ERROR_INCOMPATIBLE_PRIMARY_FIELD_TYPE.because(
                    "A " + type.name() + " field cannot be the primary field.");
        }
    }

    private Uni<FieldDefinition> complete(Scope scope, FieldDefinition draft, Optional<Field> before, ObjectNode body) {
        FieldType type = types.named(draft.type());
        if (draft.primary()) {
            checkCanBePrimary(type);
        }
        if (type instanceof SelectType select) {
            return selectOptions
                    .settle(scope.table(), select, types.field(draft, scope.workspaceId()), before)
                    .map(options -> draft.with(options, null));
        }
        return type instanceof LinkFieldType ? linkTargets.settle(scope, draft, before, body) : Async.item(draft);
    }

    private static void validate(Field field) {
        Problems problems = new Problems();
        field.type().validate(field, problems);
        problems.throwIfAny();
        if (field.unique() && !field.isEmpty(field.type().defaultValue(field))) {
            throw ErrorCode.ERROR_FIELD_CONSTRAINT_DOES_NOT_SUPPORT_DEFAULT_VALUE.because(
                    "A unique field cannot have a default, which every new row would share.");
        }
    }
}
