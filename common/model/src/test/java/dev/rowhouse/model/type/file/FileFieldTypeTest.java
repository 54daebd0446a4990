package dev.rowhouse.model.type.file;

import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.fixture.UploadedFiles;
import dev.rowhouse.model.type.CellSamples;
import dev.rowhouse.model.type.FieldTypeContract;
import java.util.Collections;
import java.util.List;
import java.util.Map;

class FileFieldTypeTest extends FieldTypeContract {
    @Override
    protected CellSamples samples(ModelTable table) {
        String notes = UploadedFiles.add("notes.txt");
        String list = UploadedFiles.add("\"a\", b.csv");
        return CellSamples.of("file")
                .unsortable()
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
