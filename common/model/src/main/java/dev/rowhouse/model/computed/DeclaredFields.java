package dev.rowhouse.model.computed;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.formula.syntax.Expression;
import dev.rowhouse.model.formula.syntax.NameQuoting;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The fields of some tables, none of them compiled. It notes which are asked for, and which tables it lacks. */
public final class DeclaredFields {
    private final Map<TableId, List<Field>> tables;
    private final Map<TableId, Index> indexes = new HashMap<>();
    private final Set<TableId> lacking = new HashSet<>();
    private final Set<FieldId> found = new HashSet<>();

    public DeclaredFields(Map<TableId, List<Field>> tables) {
        this.tables = tables;
    }

    /** Whatever has been compiled while this is not empty is wrong. Load these tables too, and start again. */
    public Set<TableId> lacking() {
        return lacking;
    }

    /** Whether the same work would need this field again. */
    public boolean wasUsed(FieldId field) {
        return found.contains(field);
    }

    List<Field> fieldsOf(TableId table) {
        if (!tables.containsKey(table)) {
            lacking.add(table);
        }
        return tables.getOrDefault(table, List.of());
    }

    /** By its id if the table has that field, else by its text. */
    Optional<Field> find(TableId table, Expression.Name name) {
        Index index = indexOf(table);
        return note(name.id()
                .map(index.byId()::get)
                .or(() -> Optional.ofNullable(index.byName().get(name.text())))
                .or(() -> Optional.ofNullable(index.byName().get(NameQuoting.withSingleBackslashes(name.text())))));
    }

    Optional<Field> primaryOf(TableId table) {
        return note(indexOf(table).primary());
    }

    private Optional<Field> note(Optional<Field> field) {
        field.map(Field::id).ifPresent(found::add);
        return field;
    }

    private Index indexOf(TableId table) {
        return indexes.computeIfAbsent(table, id -> Index.of(fieldsOf(id)));
    }

    private record Index(Map<FieldId, Field> byId, Map<String, Field> byName, Optional<Field> primary) {
        /** A draft may have a name that is taken. It is refused for that, later. */
        static Index of(List<Field> fields) {
            return new Index(
                    fields.stream().collect(toMap(Field::id, field -> field, (first, second) -> first)),
                    fields.stream().collect(toMap(Field::name, field -> field, (first, second) -> first)),
                    fields.stream().filter(Field::primary).findFirst());
        }
    }
}
