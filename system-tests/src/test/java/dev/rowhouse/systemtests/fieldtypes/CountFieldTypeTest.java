package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;

class CountFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        Field link = table.addField("Counted", "link_row", "link_row_table_id", table.id());
        return Samples.of("count", "through_field_id", link.id()).throughLink().filledLike("0");
    }
}
