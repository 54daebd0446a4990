package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;

class MultipleSelectFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("multiple_select", "select_options", Json.choices("Red", "Blue", "Black, white"))
                .emptyIs("[]")
                .turns(List.of("Blue", "Red", "Blue"), "[Blue, Red]")
                .turns("\"Black, white\",Red", "[Black, white, Red]")
                .refuses(List.of("Pink"), Map.of("a", 1));
    }
}
