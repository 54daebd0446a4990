package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.deploy.error.LaunchException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Makes up rows for one table, in batches of a size that suits its width. */
final class RowMaker {
    private static final int ROWS_PER_BATCH = 500;
    private static final int CELLS_PER_BATCH = 20_000;

    /** A Postgres row holds about 8,000 bytes, so a wider table's rows are filled only in part. */
    private static final double OPTIONAL_CELLS_PER_ROW = 200;

    private final Map<DescribedField, CellSource> sources = new LinkedHashMap<>();
    private final Random random;

    RowMaker(AdminApi api, Samples samples, long tableId, Random random) {
        this.random = random;

        for (DescribedField field : api.fields(tableId)) {
            if (!field.is("read_only")) {
                sourceFor(field, api, samples).ifPresent(source -> sources.put(field, source));
            }
        }
    }

    List<ObjectNode> nextBatch(long most) {
        sources.values().forEach(CellSource::beforeBatch);
        int size = Math.min(ROWS_PER_BATCH, CELLS_PER_BATCH / Math.max(1, sources.size()));
        return Stream.generate(this::nextRow).limit(Math.min(most, size)).toList();
    }

    private ObjectNode nextRow() {
        ObjectNode row = JsonNodeFactory.instance.objectNode();
        sources.forEach((field, source) -> {
            if (mustFill(field) || random.nextDouble() < OPTIONAL_CELLS_PER_ROW / sources.size()) {
                source.next().ifPresentOrElse(value -> row.putPOJO(field.key(), value), () -> requireOptional(field));
            }
        });
        return row;
    }

    private Optional<CellSource> sourceFor(DescribedField field, AdminApi api, Samples samples) {
        if (field.isLink()) {
            return Optional.of(new LinkSource(field, api, random));
        }
        if (field.isUnique()) {
            return Optional.of(new UniqueSource(
                    api.rowsWith(field).map(row -> row.path(field.key())), from -> samples.values(field, from)));
        }
        List<JsonNode> values = samples.values(field, 1);
        if (values.isEmpty()) {
            requireOptional(field);
            return Optional.empty();
        }
        return Optional.of(() -> Optional.of(values.get(random.nextInt(values.size()))));
    }

    private static boolean mustFill(DescribedField field) {
        return field.is("required") || field.is("primary") || field.isUnique();
    }

    private static void requireOptional(DescribedField field) {
        if (field.is("required")) {
            throw new LaunchException(
                    "The field \"" + field.name() + "\" is required, and there is no value left to give it.");
        }
    }
}
