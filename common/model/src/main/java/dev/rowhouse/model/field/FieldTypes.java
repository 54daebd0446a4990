package dev.rowhouse.model.field;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The registry of field types. */
public final class FieldTypes {
    private final Map<String, FieldType> byName = new TreeMap<>();

    public FieldTypes(List<FieldType> types) {
        byName.putAll(types.stream().collect(toMap(FieldType::name, type -> type)));
    }

    public Collection<FieldType> all() {
        return byName.values();
    }

    /** @throws InvalidValueException if there is no such type */
    public FieldType named(String name) {
        FieldType type = byName.get(name);
        if (type == null) {
            throw JsonValues.notAChoice(byName.keySet());
        }
        return type;
    }

    public Field field(FieldDefinition definition) {
        FieldType type = named(definition.type());
        Options options = Options.stored(type.options(), definition.options());
        return new Field(definition.id(), definition.name(), type, definition.primary(), options);
    }
}
