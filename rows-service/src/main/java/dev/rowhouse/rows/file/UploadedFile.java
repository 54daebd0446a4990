package dev.rowhouse.rows.file;

/** What the OpenAPI document says of {@link AttachmentLinks#showUpload}. No route binds this. */
@Schema(name = "UploadedFile")
record UploadedFile(
        @Schema(description = "What a cell is given to hold the file.") String name,
        String originalName,
        long size,
        String mimeType,
        @JsonProperty("is_image") boolean isImage,
        @Nullable Integer imageWidth,
        @Nullable Integer imageHeight,
        Instant uploadedAt,
        @Schema(description = "Signed, and valid for a limited time.") String url,
        @Nullable Map<String, Small> thumbnails) {

    @Schema(name = "Thumbnail")
    record Small(String url, @Nullable Integer width, int height) {}
}
