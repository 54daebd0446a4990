package dev.rowhouse.model.type.text;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;

class UrlFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        return CellSamples.of("url")
                .emptyIs("")
                .keeps("example.com", "https://例え.example/道", "http://localhost")
                .refuses("example", "two words.com", "http://");
    }
}
