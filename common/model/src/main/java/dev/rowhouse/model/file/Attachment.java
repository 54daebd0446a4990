package dev.rowhouse.model.file;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An uploaded file, as a cell holds it. Its content never changes, so a cell can keep all that is known of it.
 *
 * @param name chosen by Rowhouse and not to be guessed, so knowing it is what entitles someone to put it in a cell
 * @param visibleName its name in one cell, or else the name that it was uploaded with
 * @param isImage whether it has thumbnails
 */
public record Attachment(
        String name,
        String visibleName,
        long size,
        String mimeType,
        @JsonProperty("is_image") boolean isImage,
        @Nullable Integer imageWidth,
        @Nullable Integer imageHeight,
        String uploadedAt) {
    /** A random part, the SHA-256 of the content, and the extension. Java and Postgres read this alike. */
    public static final String NAME_FORM = "[A-Za-z0-9]{32}_[a-f0-9]{64}(?:[.][a-z0-9]{1,16})?";

    private static final Pattern NAME = Pattern.compile(NAME_FORM);

    /** How Postgres begins the text of a cell of files. */
    private static final String BEGINNING = "[{\"name\": \"";

    /** An image has four links, each about as long as all that is stored of it. */
    private static final int GROWTH = 5;

    /** About how long a selected cell of any type is in a reply. */
    public static long shownLength(String selected) {
        boolean files = selected.startsWith(BEGINNING) && selected.contains("\"uploaded_at\": ");
        return (long) selected.length() * (files ? GROWTH : 1);
    }

    public static void checkCount(int files) {
        if (files > Limits.FILES_PER_CELL) {
            throw new InvalidValueException(
                    "max_length", "A cell may have " + Limits.FILES_PER_CELL + " files at most.");
        }
    }

    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** The stored form of a cell with these files. */
    public static @Nullable String stored(List<Attachment> files) {
        return files.isEmpty() ? null : Json.write(files);
    }

    /** The files in a stored form. Whatever else plain SQL has put there is passed over. */
    public static List<Attachment> listOf(@Nullable String stored) {
        return Json.read(requireNonNullElse(stored, "[]"), JsonNode.class)
                .valueStream()
                .filter(file -> isName(file.path("name").asText()))
                .map(Attachment::of)
                .toList();
    }

    public static Attachment of(JsonNode file) {
        return new Attachment(
                file.path("name").asText(),
                file.path("visible_name").asText(""),
                file.path("size").asLong(),
                file.path("mime_type").asText(""),
                file.path("is_image").asBoolean(),
                file.path("image_width").isInt() ? file.get("image_width").intValue() : null,
                file.path("image_height").isInt() ? file.get("image_height").intValue() : null,
                file.path("uploaded_at").asText(""));
    }

    public Attachment named(String other) {
        return new Attachment(name, other, size, mimeType, isImage, imageWidth, imageHeight, uploadedAt);
    }

    public Attachment uploadedAt(Instant time) {
        return new Attachment(name, visibleName, size, mimeType, isImage, imageWidth, imageHeight, time.toString());
    }
}
