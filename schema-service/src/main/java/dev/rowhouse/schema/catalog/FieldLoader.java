package dev.rowhouse.schema.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.rowhouse.model.computed.ComputedType;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.SourceTable;
import dev.rowhouse.model.table.TableDefinition;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns stored fields into the model's, which for a link or a computed field takes a look at other tables. */
@Singleton
public record FieldLoader(FieldTypes types, CatalogCompiler compiler) {
    public static Uni<List<FieldDefinition>> definitions(List<StoredField> fields) {
        return StoredField.primariesOf(linkedTables(fields))
                .chain(primaries -> StoredField.relatedById(fields)
                        .map(related -> fields.stream()
                                .map(field -> define(field, primaries, related))
                                .toList()));
    }

    public Uni<List<Field>> liveIn(Scope scope) {
        return StoredField.liveIn(scope.table()).chain(stored -> load(stored, scope));
    }

    /** The table as far as its fields go: without its constraints, order or version. */
    public Uni<TableModel> model(Scope scope) {
        return StoredField.liveIn(scope.table())
                .chain(FieldLoader::definitions)
                .chain(fields -> sourcesOf(fields, scope)
                        .map(sources -> new TableDefinition(
                                scope.table(),
                                0,
                                "",
                                scope.databaseId(),
                                scope.workspaceId(),
                                fields,
                                List.of(),
                                List.of(),
                                sources)))
                .map(definition -> new TableModel(definition, types));
    }

    /** What a model of the scope's table, which has these fields, needs of other tables. */
    public Uni<List<SourceTable>> sourcesOf(List<FieldDefinition> fields, Scope scope) {
        return fields.stream().noneMatch(this::needsCompiling)
                ? Async.item(List.of())
                : compiler.compile(scope, List.of(scope.table())).map(CompiledFields::sources);
    }

    public Uni<Field> load(StoredField field, Scope scope) {
        return load(List.of(field), scope).map(one -> one.get(0));
    }

    public static List<Long> linkedTables(Collection<StoredField> fields) {
        return fields.stream()
                .map(field -> field.linkedTableId)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    public Uni<List<Field>> load(List<StoredField> fields, Scope scope) {
        return definitions(fields)
                .chain(all -> all.stream().anyMatch(this::needsCompiling)
                        ? compile(fields, all, scope)
                        : Async.item(all.stream()
                                .map(one -> types.field(one, scope.workspaceId()))
                                .toList()));
    }

    private boolean needsCompiling(FieldDefinition field) {
        FieldDefinition.LinkDefinition link = field.link();
        return types.named((link == null ? field : link.targetPrimary()).type()) instanceof ComputedType;
    }

    private Uni<List<Field>> compile(List<StoredField> fields, List<FieldDefinition> definitions, Scope scope) {
        Map<TableId, List<FieldDefinition>> byTable = IntStream.range(0, fields.size())
                .boxed()
                .collect(groupingBy(
                        place -> fields.get(place).table(), Collectors.mapping(definitions::get, Collectors.toList())));
        return compiler.compile(scope, byTable, Visibility.EVERYTHING)
                .map(CompiledFields::byId)
                .map(all -> fields.stream()
                        .map(field -> requireNonNull(all.get(field.fieldId())))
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
