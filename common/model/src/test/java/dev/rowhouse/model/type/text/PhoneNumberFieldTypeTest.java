package dev.rowhouse.model.type.text;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class PhoneNumberFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("phone_number")
                .emptyIs("")
                .keeps("+1 (555) 010-0199", "0612345678")
                .refuses("call me", "1".repeat(101));
    }
}
