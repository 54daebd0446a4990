package dev.rowhouse.model.type.file;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.CommonValue;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.file.AttachmentLinks;
import dev.rowhouse.model.file.SentFile;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cell is an ordered list of {@link Attachment}s. Its {@code parse} gives only {@link SentFile}s, which are looked up,
 * for all rows at once, before anything is written.
 */
@Singleton
public final class FileFieldType implements FieldType {
    /** How Postgres begins the text of such a cell. */
    private static final String BEGINNING = "[{\"name\": \"";

    /** An image has four links, each about as long as all that is stored of it. */
    private static final int GROWTH = 5;

    private final Provider<AttachmentLinks> links;

    /** Only the services that show files can make links. */
    FileFieldType(Provider<AttachmentLinks> links) {
        this.links = links;
    }

    /** About how long a selected cell of any type is in a reply. */
    public static long shownLength(String selected) {
        boolean files = selected.startsWith(BEGINNING) && selected.contains("\"uploaded_at\": ");
        return (long) selected.length() * (files ? GROWTH : 1);
    }

    /** SQL for the visible names, as a {@code text[]}. */
    public static Sql names(Sql cell) {
        return Sql.of("data.file_names(?)", cell);
    }

    public static void checkCount(int files) {
        if (files > Limits.FILES_PER_CELL) {
            throw new InvalidValueException(
                    "max_length", "A cell may have " + Limits.FILES_PER_CELL + " files at most.");
        }
    }

    @Override
    public String name() {
        return "file";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.FILES, Trait.LIST);
    }

    @Override
    public String columnType(Field field) {
        return "jsonb";
    }

    @Override
    public String emptyValue() {
        return "[]";
    }

    @Override
    public @Nullable String parse(JsonNode input, Field field) {
        List<JsonNode> files = JsonValues.items(input);
        checkCount(files.size());
        return files.isEmpty()
                ? null
                : Json.write(files.stream().map(SentFile::of).toList());
    }

    /** A file is kept for as long as undo refers to it. */
    @Override
    public void recheck(String stored, Field field) {}

    @Override
    public void write(@Nullable String selected, Field field, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Attachment file : Attachment.listOf(selected)) {
            json.writeTree(links.get().show(file));
        }
        json.writeEndArray();
    }

    @Override
    public Sql displayText(Sql cell, Field field) {
        return toCommon(cell, field).text();
    }

    @Override
    public CommonValue toCommon(Sql cell, Field field) {
        return CommonValue.ofList(field, cell, names(cell));
    }

    @Override
    public Sql fromCommon(CommonValue value, Field field) {
        return value.source().is(Trait.FILES) ? value.cell() : Sql.NULL;
    }
}
