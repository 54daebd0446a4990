package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;

class LongTextFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("long_text").keeps("one\ntwo", "x".repeat(20_000)).refuses(List.of("a"), Map.of());
    }
}
