package dev.rowhouse.schema.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * One application of an export. Only a database has tables.
 *
 * @param places where the values of its other keys start in the file
 */
public record ApplicationOutline(String type, String name, List<TableOutline> tables, Map<String, Long> places) {

    /** It blocks on the file. */
    public JsonNode read(JsonFile file, String key) throws IOException {
        Long place = places.get(key);
        return place == null ? MissingNode.getInstance() : file.at(place).value();
    }

    public boolean isDatabase() {
        return type.equals(ExportFormat.DATABASE);
    }
}
