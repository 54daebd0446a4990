package dev.rowhouse.schema.catalog;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.computed.DeclaredFields;
import dev.rowhouse.model.computed.FieldGraph;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.SourceTable;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Compiles tables' computed fields, and loads the other tables that they turn out to look into. */
@Singleton
public record CatalogCompiler(FieldTypes types) {
    /**
     * @param scope any in their workspace
     * @param drafts by table, fields that take the place of the stored ones with their ids, or come after the others
     * @param visibility what is hidden from it is taken not to be there
     */
    public Uni<CompiledFields> compile(Scope scope, Map<TableId, List<FieldDefinition>> drafts, Visibility visibility) {
        return new Run(scope, drafts, visibility, Set.of()).load(drafts.keySet());
    }

    /** The same, as if these fields were in the trash. */
    public Uni<CompiledFields> compileWithout(
            Scope scope, Map<TableId, List<FieldDefinition>> drafts, Set<FieldId> absent) {
        return new Run(scope, drafts, Visibility.EVERYTHING, absent).load(drafts.keySet());
    }

    public Uni<CompiledFields> compile(Scope scope, Collection<TableId> tables) {
        return compile(
                scope, tables.stream().collect(toMap(table -> table, table -> List.of())), Visibility.EVERYTHING);
    }

    /** One field of the scope's table, as it would be with this definition. */
    public Uni<Field> compile(Scope scope, FieldDefinition draft, Visibility visibility) {
        return compile(scope, Map.of(scope.table(), List.of(draft)), visibility)
                .map(all -> all.field(scope.table(), draft.id()));
    }

    private final class Run {
        private final Scope scope;
        private final Map<TableId, List<FieldDefinition>> drafts;
        private final Visibility visibility;
        private final Set<FieldId> absent;
        private final Map<TableId, Collection<FieldDefinition>> definitions = new HashMap<>();
        private final Map<TableId, List<Field>> fields = new HashMap<>();

        Run(Scope scope, Map<TableId, List<FieldDefinition>> drafts, Visibility visibility, Set<FieldId> absent) {
            this.absent = absent;
            this.scope = scope;
            this.drafts = drafts;
            this.visibility = visibility;
        }

        Uni<CompiledFields> load(Set<TableId> tables) {
            return StoredField.liveIn(tables)
                    .chain(stored -> FieldLoader.definitions(stored).invoke(loaded -> add(tables, stored, loaded)))
                    .chain(this::attempt);
        }

        private Uni<CompiledFields> attempt() {
            DeclaredFields known = new DeclaredFields(fields);
            FieldGraph graph = new FieldGraph(known);
            Map<TableId, List<Field>> ready = drafts.keySet().stream().collect(toMap(table -> table, graph::fieldsOf));
            return known.lacking().isEmpty()
                    ? Async.item(new CompiledFields(ready, usedOf(known)))
                    : load(known.lacking());
        }

        private List<SourceTable> usedOf(DeclaredFields known) {
            return definitions.entrySet().stream()
                    .filter(table -> !drafts.containsKey(table.getKey()))
                    .map(table -> new SourceTable(
                            table.getKey(),
                            table.getValue().stream()
                                    .filter(field -> known.wasUsed(field.id()))
                                    .toList()))
                    .toList();
        }

        private void add(Set<TableId> tables, List<StoredField> stored, List<FieldDefinition> loaded) {
            Map<TableId, List<Integer>> places = IntStream.range(0, stored.size())
                    .boxed()
                    .collect(groupingBy(place -> stored.get(place).table()));
            for (TableId table : tables) {
                Map<FieldId, FieldDefinition> byId = new LinkedHashMap<>();
                places.getOrDefault(table, List.of()).stream()
                        .map(loaded::get)
                        .filter(field -> sees(table, field) && !absent.contains(field.id()))
                        .forEach(field -> byId.put(field.id(), field));
                drafts.getOrDefault(table, List.of()).forEach(draft -> byId.put(draft.id(), draft));
                definitions.put(table, byId.values());
                fields.put(
                        table,
                        byId.values().stream()
                                .map(field -> types.field(field, scope.workspaceId()))
                                .toList());
            }
        }

        private boolean sees(TableId table, FieldDefinition field) {
            return visibility.sees(scope.ofTable(table))
                    && visibility.sees(scope.ofTable(table).ofField(field.id()));
        }
    }
}
