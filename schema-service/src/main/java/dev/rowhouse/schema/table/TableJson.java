package dev.rowhouse.schema.table;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.schema.catalog.UserTable;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Table")
public record TableJson(long id, String name, int order, long databaseId, List<SortStep> defaultOrder) {
    public record SortStep(@NotNull Long field, FieldOrder.@Nullable Direction order) {
        FieldOrder toModel() {
            return new FieldOrder(new FieldId(field), requireNonNullElse(order, FieldOrder.Direction.ASC));
        }
    }

    /** With nothing hidden. */
    public static TableJson of(UserTable table) {
        return new TableJson(table.id, table.name, table.position, table.applicationId, steps(table.rowOrder()));
    }

    static List<SortStep> steps(List<FieldOrder> order) {
        return order.stream()
                .map(step -> new SortStep(step.field().value(), step.order()))
                .toList();
    }
}
