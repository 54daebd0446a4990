package dev.rowhouse.model.type.date;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class CreatedOnFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("created_on", "date_include_time", true).filledLike("\\d{4}-.*T.*Z");
    }
}
