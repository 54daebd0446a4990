package dev.rowhouse.model.file;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.JsonValues;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file that a client names. Only the database can say whether there is such a file, and what it is.
 *
 * @param visibleName empty to keep the name that it was uploaded with
 */
public record SentFile(String name, String visibleName) {
    /** How an export writes a file, so that importing it again finds the same one. */
    private static final Pattern EXPORTED =
            Pattern.compile("(?s)(.*) \\([^\\s()]*/attachments/(" + Attachment.NAME_FORM + ")\\?[^\\s()]*\\)");

    private static final int LONGEST_TEXT = 10_000;

    /** Reads a name, or an object that has one. */
    public static SentFile of(JsonNode input) {
        if (input.isObject()) {
            return checked(input.path("name"), input.path("visible_name"));
        }
        Matcher exported = EXPORTED.matcher(JsonValues.text(input, LONGEST_TEXT));
        return exported.matches()
                ? checked(TextNode.valueOf(exported.group(2)), TextNode.valueOf(exported.group(1)))
                : checked(input, NullNode.getInstance());
    }

    /** Reads what a file field's parser gave. */
    public static List<SentFile> listOf(@Nullable String parsed) {
        return parsed == null ? List.of() : List.of(Json.read(parsed, SentFile[].class));
    }

    /** @throws InvalidValueException if it is not among these */
    public Attachment among(Map<String, Attachment> uploaded) {
        Attachment file = uploaded.get(name);
        if (file == null) {
            throw unknown(TextNode.valueOf(name));
        }
        return visibleName.isEmpty() ? file : file.named(visibleName);
    }

    private static SentFile checked(JsonNode name, JsonNode visibleName) {
        if (!name.isTextual()) {
            throw new InvalidValueException("required", "Each file needs the \"name\" that its upload gave.");
        }
        if (!Attachment.isName(name.textValue().strip())) {
            throw unknown(name);
        }
        boolean unnamed = visibleName.isMissingNode() || visibleName.isNull();
        return new SentFile(name.textValue().strip(), unnamed ? "" : JsonValues.text(visibleName, Limits.NAME_LENGTH));
    }

    private static InvalidValueException unknown(JsonNode name) {
        return new InvalidValueException(
                "does_not_exist",
                JsonValues.quote(name)
                        + " is not an uploaded file. Upload it first, and send the \"name\" from the reply.");
    }
}
