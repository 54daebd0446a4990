package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;
import java.util.List;

class TextFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("text")
                .keeps("Ünï 名 🙂", "<b>'x'</b> \\ %_", "NULL")
                .turns(" padded ", "padded")
                .turns(12, "12")
                .refuses(true, List.of("a"));
    }
}
