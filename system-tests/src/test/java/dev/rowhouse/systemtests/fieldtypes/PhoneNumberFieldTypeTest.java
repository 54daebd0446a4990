package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class PhoneNumberFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("phone_number")
                .emptyIs("")
                .keeps("+1 (555) 010-0199", "0612345678")
                .refuses("call me", "1".repeat(101));
    }
}
