package dev.rowhouse.model.type.number;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class BooleanFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("boolean")
                .emptyIs("false")
                .keeps(true)
                .turns("Yes", "true")
                .refuses("perhaps", 2);
    }
}
