package dev.rowhouse.model.type;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.type.link.LinkFieldType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The registry of field types. */
public final class FieldTypes {
    private final Map<String, FieldType> byName = new TreeMap<>();

    public FieldTypes(List<FieldType> types) {
        byName.putAll(types.stream().collect(toMap(FieldType::name, type -> type)));
    }

    /** The type's own options, and those that it shares with others. */
    public static List<Option<?>> optionsOf(FieldType type) {
        List<Option<?>> options = new ArrayList<>(type.options());
        if (!type.traits().contains(Trait.READ_ONLY)) {
            options.add(Field.REQUIRED);
        }
        return options;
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

    /** A field outside any table, from its type and options as JSON. */
    public Field detached(FieldId id, JsonNode description, boolean unique) {
        FieldType type = named(description.path("type").asText());
        Options options = Options.stored(optionsOf(type), description);
        return new Field(id, "", type, false, unique, options, 0, Optional.empty());
    }

    public Field field(FieldDefinition definition, long workspaceId) {
        FieldType type = named(definition.type());
        Options options = Options.stored(optionsOf(type), definition.options());
        Optional<Link> link = Optional.ofNullable(definition.link())
                .map(linked -> new Link(
                        linked.joinTable(),
                        LinkFieldType.targetOf(options),
                        field(linked.targetPrimary(), workspaceId),
                        !options.get(LinkFieldType.MULTIPLE),
                        linked.targetIsSingle()));
        return new Field(
                definition.id(),
                definition.name(),
                type,
                definition.primary(),
                definition.unique(),
                options,
                workspaceId,
                link,
                definition.column());
    }
}
