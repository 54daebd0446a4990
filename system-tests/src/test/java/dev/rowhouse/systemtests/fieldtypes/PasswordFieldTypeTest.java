package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;
import java.util.List;

class PasswordFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("password").turns("hunter2", "true").refuses(List.of("a"), "x".repeat(257));
    }
}
