package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class LookupFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        table.addField("Looked up", "link_row", "link_row_table_id", table.id());
        return Samples.of("lookup", "through_field_name", "Looked up", "target_field_name", "Name")
                .throughLink()
                .filledLike("\\[]");
    }
}
