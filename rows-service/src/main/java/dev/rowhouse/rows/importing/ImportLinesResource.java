package dev.rowhouse.rows.importing;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.files.storage.Scratch;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.rows.sheet.Line;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Baserow's own routes, which take lines of values that the client has read from a file. */
@Singleton
@Path("/api/database/tables")
@Tag(name = "Import and export")
public final class ImportLinesResource {
    private final Scratch scratch;
    private final TableImportJobType imports;
    private final NewTableImporter newTables;
    private final ExistingTableImporter existingTables;

    ImportLinesResource(
            Scratch scratch,
            TableImportJobType imports,
            NewTableImporter newTables,
            ExistingTableImporter existingTables) {
        this.scratch = scratch;
        this.imports = imports;
        this.newTables = newTables;
        this.existingTables = existingTables;
    }

    public record TableFromLines(
            @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
            @Size(min = 1) @Nullable List<@NotNull List<JsonNode>> data,
            boolean firstRowHeader) {}

    public record ImportedLines(
            @NotNull @Size(min = 1) List<@NotNull List<JsonNode>> data,
            @Valid @Nullable ImportConfiguration configuration) {}

    /** @param upsertValues each line's key */
    public record ImportConfiguration(
            @Size(max = Limits.FIELDS_PER_CONSTRAINT) @Nullable
            List<@NotNull Long> upsertFields,

            @Nullable List<@NotNull List<JsonNode>> upsertValues,
            @Nullable List<@NotNull Long> skippedFields) {}

    @POST
    @Path("database/{databaseId}/async")
    public Uni<JobJson> createTableFromLines(@RestPath long databaseId, TableFromLines body) {
        Caller caller = Caller.current();
        List<List<JsonNode>> lines =
                requireNonNullElse(body.data(), List.of(List.<JsonNode>of(TextNode.valueOf("Name"))));
        boolean header = body.firstRowHeader() || body.data() == null;
        List<List<JsonNode>> rows = lines.subList(header ? 1 : 0, lines.size());
        // One name too many is enough for the job to fail with the cause.
        int width = Math.min(
                Limits.FIELDS_PER_TABLE + 1,
                lines.stream().mapToInt(List::size).max().orElse(0));
        Line first = new Line(0, header ? lines.get(0) : List.of());
        List<String> names = IntStream.range(0, width)
                .mapToObj(i -> first.cell(i).asText("Field " + (i + 1)))
                .toList();
        ListedSource.Listing listing = new ListedSource.Listing(rows.size(), names, List.of(), Set.of());
        return newTables
                .admit(caller, databaseId)
                .chain(() -> submit(
                        caller,
                        new TableImportJobType.Destination(databaseId, null, body.name()),
                        new TableImportJobType.Content("", Json.object(), listing, body.firstRowHeader()),
                        List.of(),
                        rows));
    }

    @POST
    @Path("{tableId}/import/async")
    public Uni<JobJson> importLines(@RestPath long tableId, ImportedLines body) {
        Caller caller = Caller.current();
        ImportConfiguration configuration =
                requireNonNullElse(body.configuration(), new ImportConfiguration(null, null, null));
        List<FieldId> keyFields = fieldIds(configuration.upsertFields());
        List<List<JsonNode>> keys =
                keyFields.isEmpty() ? List.of() : requireNonNullElse(configuration.upsertValues(), List.of());
        checkKeys(keyFields.size(), keys, body.data().size());
        ListedSource.Listing listing = new ListedSource.Listing(
                body.data().size(), List.of(), keyFields, Set.copyOf(fieldIds(configuration.skippedFields())));
        return existingTables
                .admit(caller, new TableId(tableId))
                .invoke(listing::check)
                .chain(table -> submit(
                        caller,
                        TableImportJobType.Destination.of(table),
                        new TableImportJobType.Content("", Json.object(), listing, false),
                        keys,
                        body.data()));
    }

    private Uni<JobJson> submit(
            Caller caller,
            TableImportJobType.Destination to,
            TableImportJobType.Content content,
            List<List<JsonNode>> keys,
            List<List<JsonNode>> lines) {
        return scratch.with(file -> Async.onWorker(() -> ListedSource.write(file, keys, lines))
                .chain(() -> imports.submit(caller, to, content, file)));
    }

    private static void checkKeys(int fields, List<List<JsonNode>> keys, int lines) {
        if (fields > 0 && (keys.isEmpty() || keys.stream().anyMatch(key -> key.size() != fields))) {
            throw ImportOptions.refuse(
                    "configuration",
                    "upsert_values must have a key for each line, with a value for each of upsert_fields.");
        }
        if (fields > 0 && keys.size() != lines) {
            Problems problems = new Problems();
            InvalidValueException uneven = new InvalidValueException("data and upsert_values must be equally long.");
            Stream.of("data", "configuration").forEach(key -> problems.add(List.of(key), uneven));
            problems.throwIfAny();
        }
    }

    private static List<FieldId> fieldIds(@Nullable List<Long> ids) {
        return ids == null ? List.of() : ids.stream().map(FieldId::new).toList();
    }
}
