package dev.rowhouse.schema.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.order.Ordering;
import dev.rowhouse.model.order.QueryShape;
import dev.rowhouse.model.search.SearchDocuments;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.model.view.ViewDefinition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Which indexes a large table should have: those that serve its saved or frequent orders and filters, and search. */
final class IndexPlan {
    /** Every write pays for each index, so the table's first views get theirs and later ones may go without. */
    private static final int MOST_FOR_VIEWS = 16;

    private static final int MOST_FOR_FREQUENT_QUERIES = 6;

    private IndexPlan() {}

    /** By name, with those that are quick to build first. */
    static Map<String, IndexDefinition> of(
            TableModel table,
            List<ViewDefinition> views,
            List<QueryShape> frequent,
            FilterTypes filters,
            boolean trigrams) {
        // In an index's expression, a table's columns go by its bare name.
        String row = "table_" + table.id();
        BiFunction<List<FieldOrder>, FilterTree, Stream<IndexDefinition>> serving = (order, tree) ->
                Stream.concat(Ordering.of(table, order, row).index().stream(), filters.indexes(tree, table, row));
        List<IndexDefinition> saved = Stream.concat(
                        serving.apply(table.defaultOrder(), FilterTree.NONE),
                        views.stream().flatMap(view -> serving.apply(view.order(), view.filters())))
                .distinct()
                .limit(MOST_FOR_VIEWS)
                .toList();
        Stream<IndexDefinition> asked = frequent.stream()
                .flatMap(query -> serving.apply(query.order(), query.filterTree()))
                .filter(index -> !saved.contains(index))
                .distinct()
                .limit(MOST_FOR_FREQUENT_QUERIES);
        Map<String, IndexDefinition> plan = new LinkedHashMap<>();
        Stream.concat(
                        Stream.concat(saved.stream(), asked),
                        trigrams ? SearchDocuments.indexes(table, row).stream() : Stream.empty())
                .forEach(index -> plan.put(name(table.id(), index), index));
        return plan;
    }

    /** The name follows from the definition, so comparing names compares the indexes. */
    private static String name(TableId table, IndexDefinition index) {
        UUID digest = UUID.nameUUIDFromBytes(index.body().text().getBytes(UTF_8));
        return "auto_" + table + "_" + digest.toString().replace("-", "");
    }
}
