package dev.rowhouse.model.type;

import dev.rowhouse.model.fixture.ModelTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a field type's test tells the contract. Cells are compared as {@link JsonShorthand#shown} writes them. */
public final class CellSamples {
    final String type;
    final Object[] options;
    final List<Object> sent = new ArrayList<>();
    final List<String> shown = new ArrayList<>();
    final List<Object> refused = new ArrayList<>();
    String empty = "null";
    /** For a type that the server fills: a pattern for its cells. */
    String filled;

    boolean sortable = true;

    private CellSamples(String type, Object[] options) {
        this.type = type;
        this.options = options;
    }

    /** Options are keys and values in turn. */
    public static CellSamples of(String type, Object... options) {
        return new CellSamples(type, options);
    }

    public CellSamples keeps(Object... values) {
        Stream.of(values).forEach(value -> turns(value, value.toString()));
        return this;
    }

    public CellSamples turns(Object value, String into) {
        sent.add(value);
        shown.add(into);
        return this;
    }

    public CellSamples refuses(Object... values) {
        refused.addAll(List.of(values));
        return this;
    }

    public CellSamples emptyIs(String cell) {
        empty = cell;
        return this;
    }

    public CellSamples filledLike(String pattern) {
        filled = pattern;
        return refuses("anything");
    }

    public CellSamples unsortable() {
        sortable = false;
        return this;
    }

    /** Adds the field, a row that leaves it alone, and a row for each value. */
    void addTo(ModelTable table, String field) {
        table.addField(field, type, options);
        table.createRow();
        sent.forEach(value -> table.createRow(field, value));
    }
}
