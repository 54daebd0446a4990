package dev.rowhouse.model.type.number;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class RatingFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("rating", "max_value", 7).emptyIs("0").keeps(1, 7).refuses(8, -1, 2.5, "good");
    }
}
