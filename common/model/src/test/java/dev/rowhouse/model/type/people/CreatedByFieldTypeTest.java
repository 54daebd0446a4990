package dev.rowhouse.model.type.people;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class CreatedByFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("created_by").filledLike("Ada");
    }
}
