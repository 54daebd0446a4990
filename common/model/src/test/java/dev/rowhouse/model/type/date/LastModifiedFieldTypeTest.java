package dev.rowhouse.model.type.date;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class LastModifiedFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("last_modified").filledLike("\\d{4}-\\d\\d-\\d\\d");
    }
}
