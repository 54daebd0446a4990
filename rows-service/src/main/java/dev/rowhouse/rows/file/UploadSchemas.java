package dev.rowhouse.rows.file;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import java.util.Map;
import com.fasterxml.jackson.annotation.JsonProperty;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What the OpenAPI document says of uploads. No route binds these. */
final class UploadSchemas {
    private UploadSchemas() {}

    @Schema(name = "FileUpload", requiredProperties = "file")
    record Body(@Schema(type = SchemaType.STRING, format = "binary") String file) {}

    @Schema(name = "UploadedFile")
    record Reply(
            @Schema(description = "What a cell is given to hold the file.") String name,
            String originalName,
            long size,
            String mimeType,
            @JsonProperty("is_image") boolean isImage,
            @Nullable Integer imageWidth,
            @Nullable Integer imageHeight,
            Instant uploadedAt,
            @Schema(description = "Signed, and valid for a limited time.") String url,
            @Nullable Map<String, Small> thumbnails) {}

    @Schema(name = "Thumbnail")
    record Small(String url, @Nullable Integer width, int height) {}
}
