package dev.rowhouse.model.type;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.sql.Sql;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type whose cells a workspace's export holds otherwise than the API takes them. */
public interface Archivable extends FieldType {
    /** The export that is being imported. It notes what it cannot find, for the import's warnings. */
    interface Archive {
        Optional<Long> option(JsonNode originalId);

        Optional<Long> member(JsonNode address);

        Optional<Attachment> file(JsonNode reference);

        void leaveOut(String reason);
    }

    /** The stored form of a cell that is not empty. */
    @Nullable
    String fromArchive(JsonNode cell, Archive archive);

    /** @param addresses SQL for a JSON object of the users' email addresses by their ids */
    default Sql toArchive(Sql cell, Sql addresses) {
        return cell;
    }

    static <T> List<T> found(JsonNode items, Function<JsonNode, Optional<T>> finder) {
        return items.valueStream().map(finder).flatMap(Optional::stream).toList();
    }
}
