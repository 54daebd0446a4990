package dev.rowhouse.schema.row;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.NumberingType;
import dev.rowhouse.model.field.ReadOnlyType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.type.Archivable;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.archive.JsonCursor;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.Warnings;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns one field's cells in an export into their stored forms, and counts those that it cannot keep whole. */
final class CellImporter implements Archivable.Archive {
    /** Clients hold ids as JavaScript numbers. */
    static final long LARGEST_ID = (1L << 53) - 1;

    private final DatabaseImport into;
    private final Field field;
    private @Nullable String problem;
    private String firstProblem = "";
    private long damaged;
    private boolean anyEmpty;

    CellImporter(DatabaseImport into, Field field) {
        this.into = into;
        this.field = field;
    }

    Field field() {
        return field;
    }

    /** The cursor stands on the cell. A link's stored form here is the ids of its rows. */
    @Nullable
    String read(JsonCursor json) {
        if (field.link().isPresent() && json.atList()) {
            return linkedRows(json);
        }
        JsonNode cell = json.value();
        try {
            return cell.isNull() ? null : stored(cell);
        } catch (InvalidValueException refusal) {
            problem = JsonValues.quote(cell) + " does not fit. " + refusal.sentence();
            return null;
        }
    }

    /** Ends a row, and gives what to store for it. */
    @Nullable
    String complete(long row, @Nullable String stored) {
        if (problem != null && damaged++ == 0) {
            firstProblem = "row " + row + ", where " + problem;
        }
        problem = null;
        anyEmpty |= field.isEmpty(stored);
        return stored != null || field.is(Trait.TEXT) || field.is(Trait.LIST)
                ? stored
                : field.type().emptyValue();
    }

    /** Whether the field is required, and yet empty in some row. */
    boolean lacksRequired() {
        return anyEmpty && field.required() && field.hasColumn();
    }

    void report(Warnings warnings) {
        if (damaged > 0) {
            warnings.add("In the field " + ExportFormat.quote(field.name()) + ", "
                    + (field.is(ValueKind.FILES) ? "files" : "values") + " were left out of " + damaged
                    + (damaged == 1 ? " cell: " : " cells. The first is ") + firstProblem);
        }
    }

    private @Nullable String stored(JsonNode cell) {
        FieldType type = field.type();
        if (field.is(Trait.TEXT)) {
            return text(cell);
        }
        if (JsonValues.isBlank(cell)) {
            return null;
        }
        if (field.is(Trait.LIST) && !cell.isArray()) {
            throw new InvalidValueException("This must be a list.");
        }
        if (type instanceof Archivable archivable) {
            return archivable.fromArchive(cell, this);
        }
        if (type instanceof NumberingType) {
            return Long.toString(JsonValues.integer(cell, 0, LARGEST_ID));
        }
        return type instanceof ReadOnlyType ? type.parseSought(cell.asText(), field) : type.parse(cell, field);
    }

    /** Letter for letter, even where the API would trim it or refuse its form: it is what the user had. */
    private static String text(JsonNode cell) {
        String trimmed = JsonValues.text(cell, Limits.TEXT_LENGTH);
        return cell.isTextual() ? cell.textValue() : trimmed;
    }

    @Override
    public void leaveOut(String reason) {
        problem = reason;
    }

    @Override
    public Optional<Long> member(JsonNode address) {
        return into.run().member(address.asText());
    }

    @Override
    public Optional<Long> option(JsonNode original) {
        Optional<Long> id = into.ids()
                .find(IdKind.SELECT_OPTION, JsonValues.id(original))
                .filter(copy -> field.get(Choices.OPTION).withId(copy).isPresent());
        problem = id.isPresent() ? problem : "the option " + JsonValues.quote(original) + " is not one of the field's.";
        return id;
    }

    @Override
    public Optional<Attachment> file(JsonNode reference) {
        Optional<Attachment> file = into.run().file(reference);
        String name =
                reference.path("visible_name").asText(reference.path("name").asText());
        problem = file.isPresent() ? problem : ExportFormat.quote(name) + " is not in the export.";
        return file;
    }

    /** One row can be linked to millions, so they are never held as a tree. */
    private @Nullable String linkedRows(JsonCursor json) {
        long start = json.position();
        StringBuilder ids = new StringBuilder();
        while (json.nextItem()) {
            JsonNode id = json.value();
            if (id.isIntegralNumber() && id.canConvertToLong()) {
                ids.append(ids.isEmpty() ? '{' : ',').append(id.longValue());
            } else {
                problem = JsonValues.quote(id) + " is not the id of a row.";
            }
            json.checkSize(start, "One row");
        }
        return ids.isEmpty() ? null : ids.append('}').toString();
    }
}
