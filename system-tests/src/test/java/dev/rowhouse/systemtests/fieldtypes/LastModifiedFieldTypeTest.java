package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class LastModifiedFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("last_modified").filledLike("\\d{4}-\\d\\d-\\d\\d");
    }
}
