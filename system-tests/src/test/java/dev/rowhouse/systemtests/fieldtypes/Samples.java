package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a field type's test tells the contract. Cells are compared as {@link Json#shown} writes them. */
final class Samples {
    final String type;
    final Object[] options;
    final List<Object> sent = new ArrayList<>();
    final List<String> shown = new ArrayList<>();
    final List<Object> refused = new ArrayList<>();
    String empty = "null";
    /** For a type that the server fills: a pattern for its cells. */
    String filled;

    /** False for a type that needs a link in its table. ComputedConversionsTest converts those. */
    boolean standsAlone = true;

    private Samples(String type, Object[] options) {
        this.type = type;
        this.options = options;
    }

    /** Options are keys and values in turn. */
    static Samples of(String type, Object... options) {
        return new Samples(type, options);
    }

    Samples keeps(Object... values) {
        Stream.of(values).forEach(value -> turns(value, value.toString()));
        return this;
    }

    Samples turns(Object value, String into) {
        sent.add(value);
        shown.add(into);
        return this;
    }

    Samples refuses(Object... values) {
        refused.addAll(List.of(values));
        return this;
    }

    Samples emptyIs(String cell) {
        empty = cell;
        return this;
    }

    Samples filledLike(String pattern) {
        filled = pattern;
        return refuses("anything");
    }

    Samples throughLink() {
        standsAlone = false;
        return this;
    }

    /** What creates such a field, or converts another to it. */
    Map<String, Object> definition() {
        Map<String, Object> body = Json.object(options);
        body.put("type", type);
        return body;
    }
}
