package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class BooleanFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("boolean")
                .emptyIs("false")
                .keeps(true)
                .turns("Yes", "true")
                .refuses("perhaps", 2);
    }
}
