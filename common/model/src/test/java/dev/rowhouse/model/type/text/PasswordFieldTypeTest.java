package dev.rowhouse.model.type.text;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import java.util.List;

class PasswordFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("password").unsortable().turns("hunter2", "true").refuses(List.of("a"), "x".repeat(257));
    }
}
