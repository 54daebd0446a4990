package dev.rowhouse.schema.table;

import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.platform.permission.Scope;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import static java.util.Objects.requireNonNullElse;
@Schema(name = "Table")
public record TableJson(long id, String name, int order, long databaseId, List<SortStep> defaultOrder) {
    public record SortStep(@NotNull Long field, FieldOrder.@Nullable Direction order) {
        FieldOrder toModel() {
            return new FieldOrder(new FieldId(field), requireNonNullElse(order, FieldOrder.Direction.ASC));
        }
    }

    /** With nothing hidden. */
    public static TableJson of(UserTable table) {
        return of(table, Scope.database(0, table.applicationId), Visibility.EVERYTHING);
    }

    /** @param scope the table's, or its database's */
    public static TableJson of(UserTable table, Scope scope, Visibility visibility) {
        return of(scope.ofTable(table.tableId()), table.name, table.position, table.defaultOrder, visibility);
    }

    static TableJson of(Scope table, String name, int position, String storedOrder, Visibility visibility) {
        List<SortStep> defaultOrder = UserTable.readOrder(storedOrder).stream()
                .filter(step -> visibility.sees(table.ofField(step.field())))
                .map(step -> new SortStep(step.field().value(), step.order()))
                .toList();
        return new TableJson(table.tableId(), name, position, table.databaseId(), defaultOrder);
    }
}
