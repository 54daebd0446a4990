package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;

class SingleSelectFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("single_select", "select_options", Json.choices("Red", "It's \"black\", white?", "12"))
                .keeps("Red", "It's \"black\", white?", "12")
                .refuses("red", 999_999_999, List.of("Red"));
    }
}
