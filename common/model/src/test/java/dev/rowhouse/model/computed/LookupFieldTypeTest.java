package dev.rowhouse.model.computed;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class LookupFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        table.addLink("Looked up", table);
        return CellSamples.of("lookup", "through_field_name", "Looked up", "target_field_name", "Name")
                .filledLike("\\[]");
    }
}
