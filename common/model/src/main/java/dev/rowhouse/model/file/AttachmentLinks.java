package dev.rowhouse.model.file;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;

/** Gives the links by which the present caller can fetch a file. They expire, so they are never stored. */
public interface AttachmentLinks {
    String to(Attachment file);

    String to(Attachment image, Thumbnail size);

    /** The name that the present caller is told. */
    String nameOf(Attachment file);

    /** The file as a cell shows it. */
    default ObjectNode show(Attachment file) {
        ObjectNode json = Json.object().put("url", to(file)).putNull("thumbnails");
        if (file.isImage()) {
            ObjectNode thumbnails = json.putObject("thumbnails");
            for (Thumbnail size : Thumbnail.values()) {
                Integer width = size.width().isPresent() ? size.width().getAsInt() : null;
                thumbnails
                        .putObject(size.key())
                        .put("url", to(file, size))
                        .put("width", width)
                        .put("height", size.height());
            }
        }
        return json.<ObjectNode>setAll(Json.MAPPER.<ObjectNode>valueToTree(file))
                .put("name", nameOf(file));
    }

    /** The file as it is shown outside a cell. */
    default ObjectNode showUpload(Attachment file) {
        return show(file).put("original_name", file.visibleName()).without("visible_name");
    }
}
