package dev.rowhouse.rows.change;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.rows.table.CoverCell;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Someone to whom a change is shown: what they see of the table, narrowed to a shared view if they came by one. */
record Reader(OpenTable table, Optional<ViewDefinition> view, FieldNaming naming) {
    static Reader of(OpenTable table, @Nullable Visit visit, FieldNaming naming) {
        return new Reader(table, Optional.ofNullable(visit).map(found -> table.requireView(found.viewId())), naming);
    }

    FilterTree filters() {
        return view.map(ViewDefinition::filters).orElse(FilterTree.NONE);
    }

    /** SQL for whether they get any rows. */
    Sql isAdmitted() {
        return view.map(shared -> shared.isOpen(table.model()::field)).orElse(Sql.TRUE);
    }

    List<Field> fields() {
        return fieldsIn(table.model());
    }

    RowShape shapeIn(TableModel model) {
        List<Field> whole = fieldsIn(model);
        return CoverCell.shapeOf(whole, view.flatMap(shared -> CoverCell.hiddenIn(shared, model, whole)), naming);
    }

    private List<Field> fieldsIn(TableModel model) {
        return view.map(shared -> Set.copyOf(shared.visibleFields()))
                .map(shown -> model.fields().stream()
                        .filter(field -> shown.contains(field.id()))
                        .toList())
                .orElseGet(model::fields);
    }
}
