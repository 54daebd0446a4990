package dev.rowhouse.model.filter;

import dev.rowhouse.model.id.FieldId;
import java.util.List;

/** Conditions on rows, joined by AND or OR, with groups of their own. A request's filters and a view's are both this. */
public record FilterTree(Conjunction conjunction, List<Condition> conditions, List<FilterTree> groups) {
    public static final FilterTree NONE = new FilterTree(Conjunction.AND, List.of(), List.of());

    public enum Conjunction {
        AND,
        OR
    }

    /** @param type the name of a {@link FilterType} */
    public record Condition(FieldId field, String type, String value) {}
}
