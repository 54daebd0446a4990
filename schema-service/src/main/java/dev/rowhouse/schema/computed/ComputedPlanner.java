package dev.rowhouse.schema.computed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.computed.CompiledType;
import dev.rowhouse.model.computed.ComputedType;
import dev.rowhouse.model.computed.Dependency;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.catalog.CatalogCompiler;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.FieldPlan;
import dev.rowhouse.schema.catalog.StoredField;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a request for a computed field needs beyond any other. Changes nothing. */
@Singleton
public record ComputedPlanner(CatalogCompiler compiler, Permissions permissions) {
    /** Refuses a new definition that does not work, with the fields that the caller sees. A broken field can still be renamed. */
    public Uni<Void> requireSound(Caller caller, Scope scope, FieldDefinition draft, Optional<Field> before) {
        CompiledType was = before.flatMap(CompiledType::of).orElse(null);
        if (was != null
                && was.name().equals(draft.type())
                && sameMeaning(was.declared(), before.orElseThrow().options().toJson(), draft.options())) {
            return Async.done();
        }
        return visibilityOf(caller, scope)
                .chain(visibility -> compiler.compile(scope, draft, visibility))
                .invoke(ComputedPlanner::refuseIfBroken)
                .replaceWithVoid();
    }

    /** The same for new fields that are to be stored together, and so may use each other. */
    public Uni<Void> requireSound(Caller caller, Scope scope, List<FieldPlan> plans) {
        if (plans.stream().noneMatch(plan -> plan.field().is(Trait.COMPUTED))) {
            return Async.done();
        }
        List<StoredField> drafts = plans.stream()
                .map(plan -> StoredField.planned(scope.table(), plan))
                .toList();
        IntStream.range(0, drafts.size()).forEach(place -> drafts.get(place).id = -1L - place);
        return FieldLoader.definitions(drafts)
                .chain(definitions -> visibilityOf(caller, scope)
                        .chain(visibility -> compiler.compile(scope, Map.of(scope.table(), definitions), visibility)))
                .invoke(all -> all.fieldsOf(scope.table()).stream()
                        .filter(field -> field.id().value() < 0 && field.is(Trait.COMPUTED))
                        .forEach(ComputedPlanner::refuseIfBroken))
                .replaceWithVoid();
    }

    public Uni<Field> compile(Scope scope, FieldDefinition draft) {
        return compiler.compile(scope, draft, Visibility.EVERYTHING);
    }

    /** For work that stores or shows cells as they are for someone from whom nothing is hidden. */
    public Uni<Void> requireAllBehind(Caller caller, Scope scope, Field field) {
        return Dependency.behind(field).findAny().isEmpty()
                ? Async.done()
                : visibilityOf(caller, scope)
                        .invoke(visibility -> requireAllBehind(visibility, scope, field))
                        .replaceWithVoid();
    }

    public static void requireAllBehind(Visibility visibility, Scope scope, Field field) {
        if (!visibility.seesAllBehind(scope, field)) {
            throw ErrorCode.PERMISSION_DENIED.because(
                    "This needs sight of every field and every row that \"" + field.name() + "\" is worked out from.");
        }
    }

    public static boolean sameMeaning(ComputedType type, JsonNode options, JsonNode others) {
        return type.meaning(Options.stored(type.options(), options))
                .equals(type.meaning(Options.stored(type.options(), others)));
    }

    static void refuseIfBroken(Field field) {
        CompiledType computed = CompiledType.of(field).orElseThrow();
        computed.problem().ifPresent(problem -> {
            throw computed.declared().refusal(problem);
        });
    }

    private Uni<Visibility> visibilityOf(Caller caller, Scope scope) {
        return permissions
                .require(caller, Operation.LIST_DATABASES, Scope.workspace(scope.workspaceId()))
                .map(Grant::visibility);
    }
}
