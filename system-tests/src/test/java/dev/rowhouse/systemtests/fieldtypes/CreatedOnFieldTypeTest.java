package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class CreatedOnFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("created_on", "date_include_time", true).filledLike("\\d{4}-.*T.*Z");
    }
}
