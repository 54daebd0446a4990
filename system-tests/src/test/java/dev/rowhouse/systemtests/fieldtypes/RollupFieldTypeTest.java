package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class RollupFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        table.addField("Rolled up", "link_row", "link_row_table_id", table.id());
        return Samples.of(
                        "rollup",
                        "through_field_name",
                        "Rolled up",
                        "target_field_name",
                        "Name",
                        "rollup_function",
                        "count")
                .throughLink()
                .filledLike("0");
    }
}
