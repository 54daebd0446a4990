package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.schema.catalog.StoredPart;
import dev.rowhouse.schema.view.TableFields;
import dev.rowhouse.schema.view.condition.Conditions;
import java.util.Optional;

/** One filter, filter group, sort, group-by or decoration of a view. */
public record Part(StoredPart stored, PartKind kind, Options settings) {

    public static Part of(StoredPart stored, PartKind kind) {
        return new Part(stored, kind, Options.stored(kind.options(), Json.read(stored.settings, JsonNode.class)));
    }

    /** The same part with other settings. Nothing is stored. */
    public Part with(Options others) {
        return new Part(stored, kind, others);
    }

    public Part with(ObjectNode others) {
        return with(Options.stored(kind.options(), others));
    }

    public long id() {
        return stored.id;
    }

    public <T> T get(Option<T> option) {
        return settings.get(option);
    }

    public Optional<FieldId> field() {
        return kind.options().contains(Conditions.FIELD) ? Optional.of(get(Conditions.FIELD)) : Optional.empty();
    }

    /** The filter group that it is in. */
    public Optional<Long> group() {
        return kind.groupOption().flatMap(this::get);
    }

    public boolean appliesTo(TableFields fields) {
        return kind.applies(this, fields);
    }

    public StoredPart copyFor(long viewId) {
        return StoredPart.of(viewId, kind.name(), settings);
    }

    /** Its stored settings as they would be in another group. */
    public String settingsIn(long group) {
        return settings.toJson()
                .put(kind.groupOption().orElseThrow().key(), group)
                .toString();
    }

    public ObjectNode toJson() {
        return Json.object().put("id", id()).put("view", stored.viewId).setAll(settings.toJson());
    }
}
