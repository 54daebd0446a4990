package dev.rowhouse.rows.file;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What the OpenAPI document says of {@link AttachmentLinks#showUpload}. No route binds this. */
@Schema(name = "UploadedFile")
record UploadedFile(
        @Schema(description = "What a cell is given to hold the file.")
        String name,

        String originalName,
        long size,
        String mimeType,
        @JsonProperty("is_image") boolean isImage,
        @Nullable Integer imageWidth,
        @Nullable Integer imageHeight,
        Instant uploadedAt,

        @Schema(description = "Signed, and valid for a limited time.")
        String url,

        @Nullable Map<String, Small> thumbnails) {

    @Schema(name = "Thumbnail")
    record Small(String url, @Nullable Integer width, int height) {}
}
