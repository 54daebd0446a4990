package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class UuidFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("uuid").filledLike("[0-9a-f-]{36}");
    }
}
