package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;

class UrlFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        return Samples.of("url")
                .emptyIs("")
                .keeps("example.com", "https://例え.example/道", "http://localhost")
                .refuses("example", "two words.com", "http://");
    }
}
