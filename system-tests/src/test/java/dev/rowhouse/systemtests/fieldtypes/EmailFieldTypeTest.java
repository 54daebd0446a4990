package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class EmailFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("email")
                .emptyIs("")
                .keeps("Ada.L+tag@example.org", "ada@intranet")
                .refuses("ada", "ada@", "a@example.com, b@example.com");
    }
}
