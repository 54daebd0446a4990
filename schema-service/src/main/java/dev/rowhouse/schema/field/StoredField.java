package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.schema.CatalogEntity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(schema = "catalog", name = "field")
public class StoredField extends CatalogEntity {
    public long tableId;
    public String type;
    public boolean isPrimary;
    public @Nullable String description;
    public JsonObject options = new JsonObject();

    /** The primary field first, as the API lists them. */
    public static Uni<List<StoredField>> liveIn(TableId table) {
        return list("tableId = ?1 and state = LIVE order by isPrimary desc, position, id", table.value());
    }

    public FieldId fieldId() {
        return new FieldId(id);
    }

    public FieldDefinition definition() {
        return new FieldDefinition(fieldId(), name, type, isPrimary, optionsJson());
    }

    ObjectNode optionsJson() {
        return Json.read(options.encode(), ObjectNode.class);
    }

    void define(Field field) {
        name = field.name();
        type = field.type().name();
        options = new JsonObject(field.options().toJson().toString());
    }
}
