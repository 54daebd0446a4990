package dev.rowhouse.schema.field;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.computed.ComputedType;
import dev.rowhouse.model.computed.ResultOptions;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldChange;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredField;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the API's JSON of fields, with a fixed number of queries however many there are. */
@Singleton
public record FieldDescriber(Database database, FieldTypes types, FieldLoader loader, FilterTypes filters) {
    Uni<FieldJson> describe(FieldChange changed, Catalog.Place place) {
        return describe(changed.field(), place)
                .chain(field -> changed.dependents().isEmpty()
                        ? Async.item(field)
                        : describe(changed.dependents(), place).map(field::withRelated));
    }

    Uni<FieldJson> describe(StoredField field, Catalog.Place place) {
        return describe(List.of(field), place)
                .map(one -> one.stream().findFirst().orElseThrow(field.fieldId()::missing));
    }

    /** Leaves out the fields that are hidden from the caller, and what a link says of such fields. */
    public Uni<List<FieldJson>> describe(List<StoredField> fields, Catalog.Place place) {
        return describe(fields, place.scope(), place.visibility());
    }

    /** For a shared view, which has chosen the fields itself. */
    public Uni<List<FieldJson>> describe(List<StoredField> fields, Scope scope) {
        return describe(fields, scope, Visibility.EVERYTHING);
    }

    private Uni<List<FieldJson>> describe(List<StoredField> all, Scope scope, Visibility visibility) {
        List<StoredField> fields = all.stream()
                .filter(field -> visibility.sees(scope.ofField(field.fieldId())))
                .toList();
        return StoredField.primariesOf(FieldLoader.linkedTables(fields))
                .chain(primaries -> surroundings(scope, visibility, fields, primaries))
                .map(around ->
                        fields.stream().map(field -> describe(field, around)).toList());
    }

    private Uni<Surroundings> surroundings(
            Scope scope, Visibility visibility, List<StoredField> fields, Map<Long, StoredField> primaries) {
        List<StoredField> all = Stream.concat(fields.stream(), primaries.values().stream())
                .distinct()
                .toList();
        return loader.load(
                        all.stream()
                                .filter(field -> types.named(field.type) instanceof ComputedType)
                                .toList(),
                        scope)
                .chain(computed -> members(
                                scope,
                                Stream.concat(
                                        all.stream().map(field -> types.named(field.type)),
                                        computed.stream().map(Field::type)))
                        .map(members -> new Surroundings(
                                scope,
                                visibility,
                                primaries,
                                members,
                                computed.stream().collect(toMap(Field::id, field -> field)))));
    }

    private Uni<List<Member>> members(Scope scope, Stream<FieldType> used) {
        if (used.noneMatch(type -> type.kind() == ValueKind.PEOPLE)) {
            return Async.item(List.of());
        }
        return database.list(
                Sql.of(
                        "select user_id, name from permissions.workspace_members where workspace_id = ? order by user_id",
                        scope.workspaceId()),
                row -> new Member(row.getLong(0), row.getString(1)));
    }

    private FieldJson describe(StoredField field, Surroundings around) {
        Scope scope = around.scope();
        FieldType type = types.named(field.type);
        ObjectNode options = type instanceof ComputedType computed
                ? optionsOf(computed, requireNonNull(around.computed().get(field.fieldId())), around)
                : Options.stored(FieldTypes.optionsOf(type), field.optionsJson())
                        .toJson();
        if (type.kind() == ValueKind.PEOPLE) {
            options.putPOJO("available_collaborators", around.members());
        }
        if (field.linkedTableId != null) {
            StoredField primary = requireNonNull(around.primaries().get(field.linkedTableId));
            Long relatedId = around.sees(primary.table(), field.relatedFieldId) ? field.relatedFieldId : null;
            options.put("link_row_related_field_id", relatedId)
                    .putPOJO(
                            "link_row_table_primary_field",
                            around.sees(primary.table(), primary.id) ? describe(primary, around) : null)
                    // The names that older clients read.
                    .put("link_row_table", field.linkedTableId)
                    .put("link_row_related_field", relatedId);
        }
        Map<String, JsonNode> extras = new LinkedHashMap<>();
        options.forEachEntry(extras::put);
        return new FieldJson(
                field.id,
                field.tableId,
                field.name,
                field.position,
                field.type,
                field.isPrimary,
                type.traits().contains(Trait.READ_ONLY),
                field.description,
                field.externalKey,
                scope.databaseId(),
                scope.workspaceId(),
                FieldJson.constraints(field.isUnique),
                List.of(),
                extras);
    }

    /** A formula's text, its error and its choices all tell of the fields that it reads. */
    private ObjectNode optionsOf(ComputedType type, Field field, Surroundings around) {
        boolean open = around.visibility().seesSourcesOf(around.scope(), field);
        return ResultOptions.forApi(open ? field.options().toJson() : ResultOptions.redacted(type))
                .putPOJO("available_collaborators", open && field.is(ValueKind.PEOPLE) ? around.members() : List.of())
                .putPOJO("filter_types", open ? filters.fitting(field) : filters.fitting(type));
    }

    private record Member(long id, String name) {}

    private record Surroundings(
            Scope scope,
            Visibility visibility,
            Map<Long, StoredField> primaries,
            List<Member> members,
            Map<FieldId, Field> computed) {
        boolean sees(TableId table, @Nullable Long fieldId) {
            Scope other = scope.ofTable(table);
            return fieldId != null && visibility.sees(other) && visibility.sees(other.ofField(new FieldId(fieldId)));
        }
    }
}
