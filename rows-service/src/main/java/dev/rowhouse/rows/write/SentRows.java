package dev.rowhouse.rows.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.model.table.TableModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows in a request's body, before they are checked against a model. Keys that name no field are ignored. */
public final class SentRows {
    private static final String ITEMS = "items";

    private final List<JsonNode> rows;
    private final FieldNaming naming;
    private final boolean batch;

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

    List<Cells> parse(TableModel model) {
        Problems problems = new Problems();
        List<Cells> parsed = IntStream.range(0, rows.size())
                .mapToObj(i -> parse(i, model, problems))
                .toList();
        problems.throwIfAny();
        return parsed;
    }

    private Cells parse(int index, TableModel model, Problems problems) {
        Cells cells = new Cells();
        if (!rows.get(index).isObject()) {
            problems.add(pathTo(index, List.of()), new InvalidValueException("A row must be a JSON object."));
        }
        rows.get(index).forEachEntry((key, input) -> {
            try {
                model.field(key, naming)
                        .ifPresent(field -> cells.put(field.id(), field.type().parse(input, field)));
            } catch (InvalidValueException problem) {
                problems.add(pathTo(index, List.of(key)), problem);
            }
        });
        return cells;
    }

    private List<String> pathTo(int index, List<String> rest) {
        return batch
                ? Stream.concat(Stream.of(ITEMS, Integer.toString(index)), rest.stream())
                        .toList()
                : rest;
    }
}
