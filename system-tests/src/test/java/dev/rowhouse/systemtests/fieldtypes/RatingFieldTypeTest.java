package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class RatingFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("rating", "max_value", 7).emptyIs("0").keeps(1, 7).refuses(8, -1, 2.5, "good");
    }
}
