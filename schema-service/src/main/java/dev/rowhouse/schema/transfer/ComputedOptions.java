package dev.rowhouse.schema.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Option;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.kind.IdMap;
import java.util.Set;
import java.util.stream.Stream;

/** What an import takes of a formula, lookup, rollup or count: what to work out and how to show it, and no result. */
public final class ComputedOptions {
    private static final Set<String> LISTS_OF_OPTIONS = Set.of("single_select", "multiple_select");

    private ComputedOptions() {}

    /** False for an option that Rowhouse sets itself. */
    public static boolean isGiven(Option<?> option) {
        return !option.schema().path("readOnly").asBoolean();
    }

    /** Works in place. A field that did not come is then sought by its name, if the file gives one. */
    public static void remap(ObjectNode options, IdMap ids) {
        Stream.of("through_field_id", "target_field_id")
                .filter(options::hasNonNull)
                .forEach(key -> options.put(
                        key, ids.find(IdKind.FIELD, options.get(key).asLong()).orElse(null)));
    }

    public static boolean listsOptions(Field field) {
        return field.is(Trait.COMPUTED)
                && LISTS_OF_OPTIONS.contains(
                        field.options().toJson().path("array_formula_type").asText());
    }
}
