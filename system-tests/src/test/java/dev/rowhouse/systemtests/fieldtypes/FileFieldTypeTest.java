package dev.rowhouse.systemtests.fieldtypes;

import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import java.util.Collections;
import java.util.List;
import java.util.Map;

class FileFieldTypeTest extends FieldTypeContract {
    @Override
    Samples samples(Table table) {
        String notes = Uploads.text(table.user(), "notes.txt", "hello");
        String list = Uploads.text(table.user(), "\"a\", b.csv".replace("\"", "%22"), "1,2");
        return Samples.of("file")
                .emptyIs("[]")
                .turns(List.of(Map.of("name", notes, "visible_name", "12")), "[12]")
                .turns(list + "," + notes, "[\"a\", b.csv, notes.txt]")
                .refuses(
                        7,
                        "notes.txt",
                        List.of(Map.of("visible_name", "x")),
                        List.of("0" + notes.substring(1, 31) + "z" + notes.substring(32)),
                        List.of(Map.of("name", notes, "visible_name", "x".repeat(256))),
                        Collections.nCopies(1_001, notes));
    }
}
