package dev.rowhouse.model.order;

import dev.rowhouse.model.filter.FilterTree;
import dev.rowhouse.model.table.FieldOrder;
import java.util.List;

/**
 * What of a query an index could serve: its order, and its filters without their values.
 *
 * @param filters the first few, each once
 */
public record QueryShape(List<FieldOrder> order, List<FilterTree.Condition> filters) {
    private static final int MOST_FILTERS = 3;

    public static QueryShape of(List<FieldOrder> order, List<FilterTree> trees) {
        return new QueryShape(
                order,
                trees.stream()
                        .flatMap(FilterTree::allConditions)
                        .map(condition -> new FilterTree.Condition(condition.field(), condition.type(), ""))
                        .distinct()
                        .limit(MOST_FILTERS)
                        .toList());
    }

    public FilterTree filterTree() {
        return new FilterTree(FilterTree.Conjunction.AND, filters, List.of());
    }
}
