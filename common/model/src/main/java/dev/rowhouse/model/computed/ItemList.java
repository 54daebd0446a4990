package dev.rowhouse.model.computed;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.CommonValue;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.formula.ValueType;
import dev.rowhouse.model.sql.Sql;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cell of a lookup: for each item the id of its row, and its value in stored form. An empty list is null. */
public final class ItemList implements ReadOnlyType {
    /** The alias of the row in which SQL finds an {@link #item}. */
    public static final String ROW = "item";

    private final Field item;

    ItemList(ValueType type) {
        this.item = type.field("value");
    }

    public static Optional<ItemList> of(Field field) {
        return CompiledType.of(field).flatMap(CompiledType::items);
    }

    /** A stored field that would hold one item. */
    public Field item() {
        return item;
    }

    /** SQL for whether a cell has an item that meets the condition. */
    public Sql any(Sql cell, Sql condition) {
        return Sql.of("exists (select ? where ?)", from(cell), condition);
    }

    /** SQL for whether a cell has items, and all meet the condition. */
    public Sql every(Sql cell, Sql condition) {
        return Sql.of("(select bool_and((?) is true) ?)", condition, from(cell));
    }

    @Override
    public String name() {
        return "array";
    }

    @Override
    public Set<Trait> traits() {
        return item.is(Trait.UNORDERED) ? Set.of(Trait.LIST, Trait.UNORDERED) : Set.of(Trait.LIST);
    }

    @Override
    public String columnType(Field field) {
        return "jsonb";
    }

    @Override
    public Sql select(String row, Field field) {
        return Sql.of(
                "(select json_agg(array[entry.parts ->> 'id', ?] order by entry.place)::text ?)",
                item.type().select(ROW, item),
                from(cell(row, field)));
    }

    @Override
    public void write(@Nullable String selected, Field field, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (String[] entry : Json.read(requireNonNullElse(selected, "[]"), String[][].class)) {
            json.writeStartObject();
            json.writeNumberField("id", Long.parseLong(entry[0]));
            json.writeFieldName("value");
            item.type().write(entry[1], item, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    @Override
    public Sql displayText(Sql cell, Field field) {
        return CommonValue.joined(texts(cell));
    }

    /** Item by item. In an array Postgres takes null for the highest, so an empty item is given a lowest value. */
    @Override
    public Sql sortKey(Sql cell, Field field) {
        String lowest = switch (item.type().sortKeyType(item)) {
            case "text" -> "''";
            case "boolean" -> "false";
            default -> "'-infinity'";
        };
        return Sql.of(
                "(select array_agg(coalesce((?)::" + keyType() + ", " + lowest + ") order by entry.place) ?)",
                item.type().sortKey(item.cell(ROW), item),
                from(cell));
    }

    @Override
    public String sortKeyType(Field field) {
        return keyType() + "[]";
    }

    @Override
    public CommonValue toCommon(Sql cell, Field field) {
        return CommonValue.ofList(field, cell, texts(cell));
    }

    /** Only a numeric without a precision can be infinite. */
    private String keyType() {
        return item.is(Trait.QUANTITY) ? "numeric" : item.type().sortKeyType(item);
    }

    private Sql texts(Sql cell) {
        return Sql.of("array(select ? ? order by entry.place)", item.displayText(ROW), from(cell));
    }

    private Sql from(Sql cell) {
        return Sql.of(
                "from jsonb_array_elements(?) with ordinality as entry(parts, place), lateral (select ? as value) item",
                cell,
                item.fromStoredForm(Sql.of("entry.parts ->> 'value'")));
    }
}
