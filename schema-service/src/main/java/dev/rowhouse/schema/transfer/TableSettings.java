package dev.rowhouse.schema.transfer;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.Warnings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What only Rowhouse's exports say of a table, and what only Baserow's do. */
record TableSettings(List<FieldOrder> defaultOrder, List<List<FieldId>> constraints) {
    /** It blocks on the file. */
    static TableSettings read(DatabaseImport arrival, TableOutline table, List<Field> fields) throws IOException {
        Warnings warnings = arrival.warnings(table);
        if (table.synced()) {
            warnings.add(
                    "The table's data sync was left out. It has the rows that it had, and can be edited like any other.");
        }
        if (!table.read(arrival.file(), "field_rules").isEmpty()) {
            warnings.add("The table's field rules, such as date dependencies, were left out.");
        }
        Map<Long, Field> byId =
                fields.stream().collect(toMap(field -> field.id().value(), field -> field));
        Function<JsonNode, Optional<Field>> lookUp =
                id -> arrival.ids().find(IdKind.FIELD, id.asLong(-1)).map(byId::get);
        return new TableSettings(
                order(table.read(arrival.file(), "default_order"), lookUp, warnings),
                constraints(table.read(arrival.file(), "constraints"), lookUp, warnings));
    }

    private static List<FieldOrder> order(
            JsonNode given, Function<JsonNode, Optional<Field>> lookUp, Warnings warnings) {
        Map<FieldId, FieldOrder> steps = new LinkedHashMap<>();
        for (JsonNode step : given) {
            FieldOrder.Direction direction =
                    step.path("order").asText().equals("DESC") ? FieldOrder.Direction.DESC : FieldOrder.Direction.ASC;
            lookUp.apply(step.path("field"))
                    .filter(field ->
                            FieldOrder.fits(field, FieldOrder.BY_VALUE) && steps.size() < Limits.FIELDS_PER_ORDER)
                    .ifPresent(field -> steps.putIfAbsent(field.id(), new FieldOrder(field.id(), direction)));
        }
        if (steps.size() < given.size()) {
            warnings.add(
                    "A part of the table's default order was left out, because it names no field that rows can be ordered by.");
        }
        return List.copyOf(steps.values());
    }

    private static List<List<FieldId>> constraints(
            JsonNode given, Function<JsonNode, Optional<Field>> lookUp, Warnings warnings) {
        List<List<FieldId>> kept = new ArrayList<>();
        for (JsonNode constraint : given) {
            List<FieldId> members = constraint
                    .path("field_ids")
                    .valueStream()
                    .flatMap(id -> lookUp.apply(id).stream())
                    .filter(UniqueTogether::canInclude)
                    .map(Field::id)
                    .distinct()
                    .limit(Limits.FIELDS_PER_CONSTRAINT)
                    .toList();
            if (members.isEmpty()
                    || members.size() < constraint.path("field_ids").size()
                    || kept.size() == Limits.CONSTRAINTS_PER_TABLE) {
                warnings.add(
                        "A constraint was left out, because it names fields that cannot be unique together, or passes a limit.");
            } else {
                kept.add(members);
            }
        }
        return kept;
    }
}
