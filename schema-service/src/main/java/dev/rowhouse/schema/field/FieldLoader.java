package dev.rowhouse.schema.field;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.field.FieldTypes;
import dev.rowhouse.model.field.link.LinkFieldType;
import dev.rowhouse.model.table.TableDefinition;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns stored fields into the model's, which for a link takes a look at the other table. */
@Singleton
public final class FieldLoader {
    private final FieldTypes types;

    FieldLoader(FieldTypes types) {
        this.types = types;
    }

    public static Uni<List<FieldDefinition>> definitions(List<StoredField> fields) {
        return StoredField.primariesOf(linkedTables(fields))
                .chain(primaries -> StoredField.withIds(fields.stream()
                                .map(field -> field.relatedFieldId)
                                .filter(Objects::nonNull)
                                .toList())
                        .map(related -> fields.stream()
                                .map(field -> define(field, primaries, related))
                                .toList()));
    }

    public Uni<List<Field>> liveIn(Scope scope) {
        return StoredField.liveIn(scope.table()).chain(stored -> load(stored, scope));
    }

    /** The table as far as its fields go: without its views, constraints or version. */
    Uni<TableModel> model(Scope scope) {
        return StoredField.liveIn(scope.table())
                .chain(FieldLoader::definitions)
                .map(fields -> new TableDefinition(
                        scope.table(),
                        0,
                        "",
                        scope.databaseId(),
                        scope.workspaceId(),
                        fields,
                        List.of(),
                        List.of(),
                        List.of()))
                .map(definition -> new TableModel(definition, types));
    }

    public Uni<Field> load(StoredField field, Scope scope) {
        return load(List.of(field), scope).map(one -> one.get(0));
    }

    static List<Long> linkedTables(Collection<StoredField> fields) {
        return fields.stream()
                .map(field -> field.linkedTableId)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    public Uni<List<Field>> load(List<StoredField> fields, Scope scope) {
        return definitions(fields)
                .map(all -> all.stream()
                        .map(one -> types.field(one, scope.workspaceId()))
                        .toList());
    }

    private static FieldDefinition define(
            StoredField field, Map<Long, StoredField> primaries, Map<Long, StoredField> related) {
        FieldDefinition own = field.definition();
        return field.joinTable()
                .map(pairs -> {
                    boolean targetIsSingle = field.relatedFieldId != null
                            && !requireNonNull(related.get(field.relatedFieldId))
                                    .get(LinkFieldType.MULTIPLE);
                    FieldDefinition targetPrimary =
                            requireNonNull(primaries.get(field.linkedTableId)).definition();
                    return own.with(
                            own.options(), new FieldDefinition.LinkDefinition(pairs, targetIsSingle, targetPrimary));
                })
                .orElse(own);
    }
}
