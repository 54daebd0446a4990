package dev.rowhouse.model.computed;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class FormulaFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("formula", "formula", "row_id() / 4").filledLike("\\d\\.\\d{10}");
    }
}
