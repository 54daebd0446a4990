package dev.rowhouse.model.type.text;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import java.util.List;
import java.util.Map;

class LongTextFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("long_text").keeps("one\ntwo", "x".repeat(20_000)).refuses(List.of("a"), Map.of());
    }
}
