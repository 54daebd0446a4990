package dev.rowhouse.model.type.select;

import static dev.rowhouse.model.fixture.JsonShorthand.choices;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import java.util.List;
import java.util.Map;

class MultipleSelectFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("multiple_select", "select_options", choices("Red", "Blue", "Black, white"))
                .emptyIs("[]")
                .turns(List.of("Blue", "Red", "Blue"), "[Blue, Red]")
                .turns("\"Black, white\",Red", "[Black, white, Red]")
                .refuses(List.of("Pink"), Map.of("a", 1));
    }
}
