package dev.rowhouse.schema.view.part;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** A part as it is stored: all that is needed to bring it back, with its id. */
public record PartCopy(long id, long viewId, String kind, ObjectNode settings) {

    public static PartCopy of(Part part) {
        return new PartCopy(
                part.id(),
                part.stored().viewId,
                part.kind().name(),
                part.settings().toJson());
    }

    StoredPart toStored() {
        StoredPart part = new StoredPart();
        part.id = id;
        part.viewId = viewId;
        part.kind = kind;
        part.settings = settings.toString();
        return part;
    }
}
