package dev.rowhouse.rows.change;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.change.HistoryPage;
import dev.rowhouse.model.field.CellJson;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.model.type.Labelled;
import dev.rowhouse.model.type.link.LinkFieldType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One changed cell in a row's history.
 *
 * @param field as it was at the time
 * @param description the same, as the API's {@code fields_metadata} has it
 * @param labels see {@link CellLabels}
 */
record RecordedCell(
        Field field,
        ObjectNode description,
        @Nullable String before,
        @Nullable String after,
        JsonNode labels) {
    static RecordedCell of(JsonNode cell, ObjectNode description, FieldTypes types) {

        return new RecordedCell(
                types.detached(new FieldId(cell.get("field_id").asLong()), description, false),
                description,
                cell.path("before").textValue(),
                cell.path("after").textValue(),
                cell.path("labels"));
    }

    Set<Long> linkedRows() {
        return LinkFieldType.isLink(field)
                ? Stream.of(before, after)
                        .flatMap(ids -> IdList.parse(ids).stream())
                        .collect(toSet())
                : Set.of();
    }

    /** With only these linked rows. Their names stay if they came from the field that names them to the caller now. */
    RecordedCell linking(Set<Long> rows, FieldId primary) {
        boolean named = description.path("primary_field_id").asLong() == primary.value();
        ObjectNode names = Json.object();
        linkedRows().stream()
                .filter(rows::contains)
                .map(String::valueOf)
                .forEach(id -> names.putObject(id)
                        .put("value", named ? labels.path(id).path("value").asText() : ""));
        return new RecordedCell(field, description, among(rows, before), among(rows, after), names);
    }

    boolean isChanged() {
        return !Objects.equals(before, after);
    }

    void addTo(HistoryPage.Shown entry) {
        String key = field.id().key();
        entry.before().set(key, value(before, 0));
        entry.after().set(key, value(after, 1));
        ObjectNode metadata = description.deepCopy().without("primary_field_id");
        labelsKey().ifPresent(name -> metadata.set(name, labels.isObject() ? labels : Json.object()));
        entry.fieldsMetadata().set(key, metadata);
    }

    /** Options, rows and people are given by their ids. */
    private JsonNode value(@Nullable String stored, int place) {
        if (labelsKey().isEmpty()) {
            return CellJson.of(labels.isArray() ? labels.get(place).textValue() : stored, field);
        }
        List<Long> ids = IdList.parse(stored);
        return field.is(Trait.LIST)
                ? Json.tree(ids)
                : ids.stream().<JsonNode>map(LongNode::valueOf).findFirst().orElse(NullNode.getInstance());
    }

    private Optional<String> labelsKey() {
        return field.typeAs(Labelled.class).map(Labelled::labelsKey);
    }

    private static @Nullable String among(Set<Long> rows, @Nullable String stored) {
        return IdList.format(
                IdList.parse(stored).stream().filter(rows::contains).toList());
    }
}
