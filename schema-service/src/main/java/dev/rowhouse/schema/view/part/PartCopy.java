package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.schema.catalog.StoredPart;

/** A part as it is stored: all that is needed to bring it back, with its id. */
public record PartCopy(long id, long viewId, String kind, ObjectNode settings) {

    public static PartCopy of(Part part) {
        return new PartCopy(
                part.id(),
                part.stored().viewId,
                part.kind().name(),
                part.settings().toJson());
    }

    /** Whether the other is the same part, with the same value for each setting that this one has. */
    boolean isLike(PartCopy other) {
        return id == other.id
                && settings.propertyStream()
                        .allMatch(setting -> setting.getValue()
                                .toString()
                                .equals(other.settings.path(setting.getKey()).toString()));
    }

    public StoredPart toStored() {
        StoredPart part = new StoredPart();
        part.id = id;
        part.viewId = viewId;
        part.kind = kind;
        part.settings = settings.toString();
        return part;
    }
}
