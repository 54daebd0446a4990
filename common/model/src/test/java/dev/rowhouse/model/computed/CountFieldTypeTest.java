package dev.rowhouse.model.computed;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class CountFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        Field link = table.addLink("Counted", table);
        return CellSamples.of("count", "through_field_id", link.id().value()).filledLike("0");
    }
}
