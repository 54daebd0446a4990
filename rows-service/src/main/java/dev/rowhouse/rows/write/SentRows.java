package dev.rowhouse.rows.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows in a request's body, before they are checked against a model. */
public final class SentRows {
    private static final String ITEMS = "items";

    private final List<JsonNode> rows;
    private final FieldNaming naming;
    private final boolean batch;
    /** Secrets are slow to parse, and the rows are parsed again whenever the model turns out to be stale. */
    private final Map<SecretCell, Optional<String>> secrets = new HashMap<>();

    private SentRows(List<JsonNode> rows, FieldNaming naming, boolean batch) {
        this.rows = rows;
        this.naming = naming;
        this.batch = batch;
    }

    public static SentRows one(ObjectNode body, FieldNaming naming) {
        return new SentRows(List.of(body), naming, false);
    }

    public static SentRows batch(List<JsonNode> items, FieldNaming naming) {
        return new SentRows(items, naming, true);
    }

    public static void checkUnique(List<Long> ids) {
        Set<Long> seen = new HashSet<>();
        List<Long> repeated =
                ids.stream().filter(id -> !seen.add(id)).distinct().toList();
        if (!repeated.isEmpty()) {
            throw ErrorCode.ERROR_ROW_IDS_NOT_UNIQUE.because(
                    "The batch names these rows more than once: " + repeated + ".");
        }
    }

    FieldNaming naming() {
        return naming;
    }

    /** The {@code id} of each item. */
    public List<Long> ids() {
        List<Long> ids = new ArrayList<>();
        Problems problems = new Problems();
        for (int i = 0; i < rows.size(); i++) {
            JsonNode id = rows.get(i).path("id");
            problems.check(pathTo(i, List.of("id")), () -> ids.add(JsonValues.id(id)));
        }
        problems.throwIfAny();
        checkUnique(ids);
        return ids;
    }

    /** Whether any row has a key for such a field. */
    boolean writes(TableModel model, Predicate<Field> kind) {
        return model.fields().stream()
                .filter(kind)
                .anyMatch(field -> rows.stream().anyMatch(row -> row.has(naming.keyOf(field))));
    }

    /** Whether any cell is sent as additions and removals. */
    boolean editsLists(TableModel model) {
        return model.fields().stream()
                .filter(field -> field.is(Trait.LIST))
                .anyMatch(field -> rows.stream().anyMatch(row -> ListEdit.isOne(field, row.path(naming.keyOf(field)))));
    }

    /** @param newRows whether the rows are to be created, and so need every required field */
    List<Cells> parse(TableModel model, boolean newRows) {
        Problems problems = new Problems();
        UnknownKeys unknown = new UnknownKeys(model, naming);
        List<Cells> parsed = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            parsed.add(parse(i, model, unknown, problems));
        }
        findMissing(model, parsed, index -> newRows, problems);
        problems.throwIfAny();
        return parsed;
    }

    /** For rows of which it was not known, when they were parsed, which are new. */
    void checkRequired(TableModel model, List<Cells> parsed, IntPredicate isNew) {
        Problems problems = new Problems();
        findMissing(model, parsed, isNew, problems);
        problems.throwIfAny();
    }

    /** How the rows are shown once written. A single one comes with its version. */
    RowShape replyShape(OpenTable table) {
        return batch ? table.shape(naming) : table.versioned(table.shape(naming));
    }

    /** As much of the written rows as the caller may read. Their order is that in which they were sent. */
    FoundRows reply(OpenTable table, FoundRows written) {
        return reply(table, written, written.ids());
    }

    /** @param ids of the rows, in the order in which they were sent */
    FoundRows reply(OpenTable table, FoundRows written, List<Long> ids) {
        if (table.isReadable()) {
            return written;
        }
        Map<Long, List<Field>> fields = new HashMap<>();
        for (int i = 0; i < ids.size(); i++) {
            fields.put(ids.get(i), writtenWhole(table.model(), rows.get(i)));
        }
        return WriteOnlyReplies.of(written, fields, naming);
    }

    /** The result of additions and removals would tell what else the cell holds. */
    private List<Field> writtenWhole(TableModel model, JsonNode row) {
        return model.fields().stream()
                .filter(field -> row.has(naming.keyOf(field)) && !field.is(Trait.READ_ONLY))
                .filter(field -> !field.type().keepsCell(row.get(naming.keyOf(field))))
                .filter(field -> !ListEdit.isOne(field, row.get(naming.keyOf(field))))
                .toList();
    }

    private void findMissing(TableModel model, List<Cells> parsed, IntPredicate isNew, Problems problems) {
        List<Field> required = model.fields().stream().filter(Field::required).toList();
        for (int i = 0; i < parsed.size(); i++) {
            Cells cells = parsed.get(i);
            for (Field field : required) {
                boolean written = cells.has(field.id());
                boolean unusable = !written && rows.get(i).has(naming.keyOf(field)) && !field.is(Trait.SECRET);
                if (!unusable
                        && cells.edit(field.id()).isEmpty()
                        && (written || isNew.test(i))
                        && field.isEmpty(
                                written ? cells.get(field.id()) : field.type().defaultValue(field))) {
                    problems.add(pathTo(i, field), InvalidValueException.required());
                }
            }
        }
    }

    List<String> pathTo(int index, Field field) {
        return pathTo(index, List.of(naming.keyOf(field)));
    }

    private Cells parse(int index, TableModel model, UnknownKeys unknown, Problems problems) {
        Cells cells = new Cells();
        if (!rows.get(index).isObject()) {
            problems.add(pathTo(index, List.of()), new InvalidValueException("A row must be a JSON object."));
        }
        rows.get(index).forEachEntry((key, input) -> {
            try {
                model.field(key, naming)
                        .ifPresentOrElse(field -> take(index, model, field, input, cells), () -> unknown.refuse(key));
            } catch (InvalidValueException problem) {
                problems.add(pathTo(index, List.of(key)), problem);
            }
        });
        return cells;
    }

    private void take(int index, TableModel model, Field field, JsonNode input, Cells cells) {
        if (field.type().keepsCell(input)) {
            return;
        }
        if (!field.is(Trait.READ_ONLY)) {
            model.checkWritable(field);
        }
        if (ListEdit.isOne(field, input)) {
            ListEdit edit = new ListEdit(field, input, pathTo(index, field));
            cells.put(field.id(), parse(index, field, edit.additions()));
            cells.putEdit(edit);
        } else {
            cells.put(field.id(), parse(index, field, input));
        }
    }

    private @Nullable String parse(int index, Field field, JsonNode input) {
        return field.is(Trait.SECRET)
                ? secrets.computeIfAbsent(
                                new SecretCell(index, field.id()),
                                cell -> Optional.ofNullable(field.type().parse(input, field)))
                        .orElse(null)
                : field.type().parse(input, field);
    }

    private List<String> pathTo(int index, List<String> rest) {
        return batch
                ? Stream.concat(Stream.of(ITEMS, Integer.toString(index)), rest.stream())
                        .toList()
                : rest;
    }

    private record SecretCell(int row, FieldId field) {}
}
