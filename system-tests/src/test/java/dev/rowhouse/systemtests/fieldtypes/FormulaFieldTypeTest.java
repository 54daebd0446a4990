package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class FormulaFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("formula", "formula", "row_id() / 4").filledLike("\\d\\.\\d{10}");
    }
}
