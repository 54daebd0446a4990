package dev.rowhouse.files.upload;

import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What the OpenAPI document says of an upload's body. No route binds this. */
@Schema(name = "FileUpload", requiredProperties = "file")
public record UploadBody(
        @Schema(type = SchemaType.STRING, format = "binary") String file) {}
