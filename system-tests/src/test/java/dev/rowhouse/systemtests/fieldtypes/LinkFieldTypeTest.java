package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;

class LinkFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        Table target = table.database().createTable("Targets", "12", "Doe, Jo");
        return Samples.of("link_row", "link_row_table_id", target.id())
                .emptyIs("[]")
                .turns(List.of(2, 1), "[12, Doe, Jo]")
                .turns(List.of("Doe, Jo"), "[Doe, Jo]")
                .refuses(List.of(3), List.of("Nobody"), Map.of("a", 1));
    }
}
