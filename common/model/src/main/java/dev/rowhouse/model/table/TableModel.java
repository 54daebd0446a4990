package dev.rowhouse.model.table;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.field.FieldTypes;
import dev.rowhouse.model.field.link.Link;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.view.ViewDefinition;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An immutable, ready-to-use picture of one version of a table. */
public final class TableModel {
    private final TableDefinition definition;
    private final List<Field> fields;
    private final Map<String, Field> byKey;
    private final Map<String, Field> byName;

    public TableModel(TableDefinition definition, FieldTypes types) {
        this.definition = definition;
        this.fields = definition.fields().stream()
                .map(field -> types.field(field, definition.workspaceId()))
                .toList();
        this.byKey = fields.stream().collect(toMap(field -> field.id().key(), field -> field));
        this.byName = fields.stream().collect(toMap(Field::name, field -> field));
    }

    public TableId id() {
        return definition.id();
    }

    public long version() {
        return definition.version();
    }

    public String name() {
        return definition.name();
    }

    public long databaseId() {
        return definition.databaseId();
    }

    public long workspaceId() {
        return definition.workspaceId();
    }

    /** The live fields, in the table's order. */
    public List<Field> fields() {
        return fields;
    }

    /** The other tables that its links lead to. */
    public Stream<TableId> linkedTables() {
        return fields.stream().flatMap(field -> field.link().stream()).map(Link::target);
    }

    public List<ViewDefinition> views() {
        return definition.views();
    }

    public ViewDefinition view(long id) {
        return views().stream()
                .filter(view -> view.id() == id)
                .findFirst()
                .orElseThrow(() -> ViewDefinition.missing(id));
    }

    public List<Rule> rules() {
        return Rules.of(id(), fields, definition.constraints());
    }

    /** The order of rows when a request names neither an order nor a view. */
    public List<FieldOrder> defaultOrder() {
        return definition.defaultOrder();
    }

    public Field primaryField() {
        return fields.stream().filter(Field::primary).findFirst().orElseThrow();
    }

    public Optional<Field> field(FieldId id) {
        return field(id.key(), FieldNaming.BY_ID);
    }

    public Optional<Field> field(String key, FieldNaming naming) {
        return Optional.ofNullable((naming == FieldNaming.BY_NAME ? byName : byKey).get(key));
    }
}
