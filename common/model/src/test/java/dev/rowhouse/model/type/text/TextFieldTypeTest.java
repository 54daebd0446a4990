package dev.rowhouse.model.type.text;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import java.util.List;

class TextFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("text")
                .keeps("Ünï 名 🙂", "<b>'x'</b> \\ %_", "NULL")
                .turns(" padded ", "padded")
                .turns(12, "12")
                .refuses(true, List.of("a"));
    }
}
