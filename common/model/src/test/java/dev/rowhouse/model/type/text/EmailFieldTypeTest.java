package dev.rowhouse.model.type.text;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class EmailFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("email")
                .emptyIs("")
                .keeps("Ada.L+tag@example.org", "ada@intranet")
                .refuses("ada", "ada@", "a@example.com, b@example.com");
    }
}
