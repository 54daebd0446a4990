package dev.rowhouse.model.type.link;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import java.util.List;
import java.util.Map;

class LinkFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        ModelTable target = new ModelTable("12", "Doe, Jo");
        return CellSamples.of("link_row", "link_row_table_id", target.id())
                .emptyIs("[]")
                .turns(List.of(2, 1), "[12, Doe, Jo]")
                .turns(List.of("Doe, Jo"), "[Doe, Jo]")
                .refuses(List.of(3), List.of("Nobody"), Map.of("a", 1));
    }
}
