package dev.rowhouse.schema.catalog;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashState;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Entity
@Table(schema = "catalog", name = "field")
public class StoredField extends CatalogEntity {
    public long tableId;
    public String type;
    public boolean isPrimary;
    public boolean isUnique;
    public @Nullable String description;
    public JsonObject options = new JsonObject();

    /** What an outside system calls this field. */
    public @Nullable String externalKey;

    /** Set for an adopted column only. */
    public @Nullable String columnName;

    // Set for links only.
    public @Nullable Long linkedTableId;
    public @Nullable Long joinTableId;
    public boolean joinReversed;
    public @Nullable Long relatedFieldId;
    /** A link is out of sight while the table that it leads to is in the trash. */
    public boolean suspended;

    /** One that is yet to be defined and stored. */
    public static StoredField blank(TableId table) {
        StoredField field = new StoredField();
        field.tableId = table.value();
        return field;
    }

    public static StoredField planned(TableId table, FieldPlan plan) {
        StoredField field = blank(table);
        field.define(plan);
        return field;
    }

    /** The primary field first, as the API lists them. */
    public static Uni<List<StoredField>> liveIn(TableId table) {
        return list(
                "tableId = ?1 and state = LIVE and not suspended order by isPrimary desc, position, id", table.value());
    }

    public static Uni<List<StoredField>> liveIn(Set<TableId> tables) {
        return list(
                "tableId in ?1 and state = LIVE and not suspended order by isPrimary desc, position, id",
                tables.stream().map(TableId::value).toList());
    }

    public static Uni<StoredField> live(FieldId id) {
        return StoredField.<StoredField>findById(id.value()).map(found -> expectLive(found, id));
    }

    public static Uni<List<StoredField>> live(List<FieldId> ids) {
        return withIds(ids.stream().map(FieldId::value).toList())
                .map(found -> ids.stream()
                        .map(id -> expectLive(found.get(id.value()), id))
                        .toList());
    }

    /** The other fields of those that are one of a pair of links. */
    public static Uni<List<StoredField>> relatedTo(List<StoredField> fields) {
        return relatedById(fields).map(found -> List.copyOf(found.values()));
    }

    static Uni<Map<Long, StoredField>> relatedById(List<StoredField> fields) {
        return withIds(fields.stream()
                .map(field -> field.relatedFieldId)
                .filter(Objects::nonNull)
                .toList());
    }

    /** The primary field of each of these tables, by the table's id. */
    public static Uni<Map<Long, StoredField>> primariesOf(Collection<Long> tableIds) {
        return indexed("tableId in ?1 and isPrimary", tableIds, field -> field.tableId);
    }

    public static Uni<Map<Long, StoredField>> withIds(Collection<Long> ids) {
        return indexed("id in ?1", ids, field -> field.id);
    }

    /** Saves what has been changed, and lets go of every loaded entity. */
    public static Uni<Void> writeAndForget() {
        return Panache.getSession()
                .call(session -> session.flush())
                .invoke(session -> session.clear())
                .replaceWithVoid();
    }

    public FieldId fieldId() {
        return new FieldId(id);
    }

    public TableId table() {
        return new TableId(tableId);
    }

    /** @param database any scope in its database */
    public Scope scopeIn(Scope database) {
        return database.ofTable(table()).ofField(fieldId());
    }

    public Optional<JoinTable> joinTable() {
        return Optional.ofNullable(joinTableId).map(joined -> new JoinTable(joined, joinReversed));
    }

    /** The other field of a pair of links, in a list of one or none. */
    public Uni<List<StoredField>> related() {
        return relatedTo(List.of(this));
    }

    /** Whether it is a related field whose link has been converted, or has given it up. Only undoing that brings it back. */
    public boolean detached() {
        return joinTableId != null && relatedFieldId == null && get(LinkFieldType.HAS_RELATED_FIELD);
    }

    public boolean hasColumn(FieldTypes types) {
        return !types.named(type).traits().contains(Trait.NO_COLUMN);
    }

    /** A link's definition is complete only with what {@link FieldLoader} adds. */
    public FieldDefinition definition() {
        return new FieldDefinition(fieldId(), name, type, isPrimary, isUnique, optionsJson(), null, columnName);
    }

    public ObjectNode optionsJson() {
        return Json.read(options.encode(), ObjectNode.class);
    }

    /** With the defaults filled in, and as they would be read from JSON, so that two sets of them can be compared. */
    public ObjectNode allOptions(FieldTypes types) {
        return Json.read(
                Options.stored(FieldTypes.optionsOf(types.named(type)), optionsJson())
                        .toJson()
                        .toString(),
                ObjectNode.class);
    }

    public <T> T get(Option<T> option) {
        return option.read(optionsJson().path(option.key()));
    }

    public <T> void set(Option<T> option, T value) {
        options =
                new JsonObject(optionsJson().set(option.key(), Json.tree(value)).toString());
    }

    public void define(FieldPlan plan) {
        Field field = plan.field();
        name = field.name();
        type = field.type().name();
        isPrimary = field.primary();
        isUnique = field.unique();
        description = plan.description();
        externalKey = plan.externalKey();
        options = new JsonObject(field.options().toJson().toString());
        linkedTableId = field.link().map(link -> link.target().value()).orElse(null);
        joinTableId = field.link().map(link -> link.joinTable().id()).orElse(null);
        joinReversed = field.link().filter(link -> link.joinTable().reversed()).isPresent();
    }

    private static StoredField expectLive(@Nullable StoredField found, FieldId id) {
        return expect(found == null || found.suspended ? null : found, TrashState.LIVE, id::missing);
    }

    private static Uni<Map<Long, StoredField>> indexed(
            String query, Collection<Long> keys, Function<StoredField, Long> key) {
        return keys.isEmpty()
                ? Async.item(Map.of())
                : StoredField.<StoredField>list(query, keys)
                        .map(fields -> fields.stream().collect(toMap(key, field -> field)));
    }
}
