package dev.rowhouse.model.type.select;

import static dev.rowhouse.model.fixture.JsonShorthand.choices;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import java.util.List;

class SingleSelectFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("single_select", "select_options", choices("Red", "It's \"black\", white?", "12"))
                .keeps("Red", "It's \"black\", white?", "12")
                .refuses("red", 999_999_999, List.of("Red"));
    }
}
