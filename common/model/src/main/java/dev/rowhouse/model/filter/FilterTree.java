package dev.rowhouse.model.filter;

import dev.rowhouse.model.id.FieldId;
import java.util.List;
import java.util.stream.Stream;

/** Conditions on rows, joined by AND or OR, with groups of their own. A request's filters and a view's are both this. */
public record FilterTree(Conjunction conjunction, List<Condition> conditions, List<FilterTree> groups) {
    public static final FilterTree NONE = new FilterTree(Conjunction.AND, List.of(), List.of());

    /** Its own conditions, and then those of its groups at any depth. */
    public Stream<Condition> allConditions() {
        return Stream.concat(conditions.stream(), groups.stream().flatMap(FilterTree::allConditions));
    }

    public enum Conjunction {
        AND,
        OR
    }

    /** @param type the name of a {@link FilterType} */
    public record Condition(FieldId field, String type, String value) {}
}
