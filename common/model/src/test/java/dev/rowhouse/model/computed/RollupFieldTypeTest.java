package dev.rowhouse.model.computed;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class RollupFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        table.addLink("Rolled up", table);
        return CellSamples.of(
                        "rollup",
                        "through_field_name",
                        "Rolled up",
                        "target_field_name",
                        "Name",
                        "rollup_function",
                        "count")
                .filledLike("0");
    }
}
