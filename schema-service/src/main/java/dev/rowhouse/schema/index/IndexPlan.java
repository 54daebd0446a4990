package dev.rowhouse.schema.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.order.Ordering;
import dev.rowhouse.model.search.SearchDocuments;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.model.table.TableModel;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Which indexes a large table should have: those that serve its saved orders and filters, and search. */
final class IndexPlan {
    /** Every write pays for each index, so the table's first views get theirs and later ones may go without. */
    private static final int MOST_FOR_VIEWS = 16;

    private IndexPlan() {}

    /** By name, with those that are quick to build first. */
    static Map<String, IndexDefinition> of(TableModel table, FilterTypes filters, boolean trigrams) {
        // In an index's expression, a table's columns go by its bare name.
        String row = "table_" + table.id();
        Stream<IndexDefinition> forViews = table.views().stream()
                .flatMap(view -> Stream.concat(
                        Ordering.of(table, view.order(), row).index().stream(),
                        filters.indexes(view.filters(), table, row)));
        Stream<IndexDefinition> btrees = Stream.concat(
                        Ordering.of(table, table.defaultOrder(), row).index().stream(), forViews)
                .distinct()
                .limit(MOST_FOR_VIEWS);
        Map<String, IndexDefinition> plan = new LinkedHashMap<>();
        Stream.concat(btrees, trigrams ? SearchDocuments.indexes(table, row).stream() : Stream.empty())
                .forEach(index -> plan.put(name(table.id(), index), index));
        return plan;
    }

    /** The name follows from the definition, so comparing names compares the indexes. */
    private static String name(TableId table, IndexDefinition index) {
        UUID digest = UUID.nameUUIDFromBytes(index.body().text().getBytes(UTF_8));
        return "auto_" + table + "_" + digest.toString().replace("-", "");
    }
}
