package dev.rowhouse.schema.kind;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.platform.Async;
import dev.rowhouse.schema.archive.TableOutline;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One table on its way in, with its new id and fields.
 *
 * @param constraints filled in by their kind, for those that follow it
 */
public record TableImport(
        DatabaseImport into,
        TableOutline outline,
        TableId id,
        Map<Long, Field> fieldsById,
        List<UniqueTogether> constraints) {
    public List<Field> fields() {
        return List.copyOf(fieldsById.values());
    }

    /** By its id in the file. */
    public Optional<Field> field(long original) {
        return into.ids().find(IdKind.FIELD, original).map(fieldsById::get);
    }

    public Warnings warnings() {
        return into.warnings(outline);
    }

    /** One of its lists, or a missing node. */
    public Uni<JsonNode> read(String key) {
        return outline.places().containsKey(key)
                ? Async.onWorker(() -> outline.read(into.file(), key))
                : Async.item(MissingNode.getInstance());
    }
}
