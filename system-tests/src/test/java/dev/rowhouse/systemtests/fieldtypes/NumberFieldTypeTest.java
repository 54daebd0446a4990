package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class NumberFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("number", "number_decimal_places", 2, "number_negative", true)
                .keeps("-0.50", "9007199254740993.01", "9".repeat(50) + ".99")
                .turns("1e3", "1000.00")
                .refuses("1.234", "NaN", "1e50", "1e999999999", true);
    }
}
