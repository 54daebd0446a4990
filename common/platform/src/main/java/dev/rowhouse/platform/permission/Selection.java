package dev.rowhouse.platform.permission;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.rowhouse.model.sql.Sql;
import java.util.Collection;
import java.util.Set;

/**
 * Some of the databases, tables and fields of one workspace. It is a value that travels between services, and gives the
 * same answer as a predicate and as a condition in a query.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(Selection.Constant.class),
    @JsonSubTypes.Type(Selection.Under.class),
    @JsonSubTypes.Type(Selection.Choice.class)
})
public sealed interface Selection {
    static Selection all() {
        return new Constant(true);
    }

    static Selection none() {
        return new Constant(false);
    }

    boolean contains(Scope scope);

    Sql condition(ScopeColumns columns);

    /** These databases, tables or fields, with all that is in them. */
    static Selection under(ObjectScope level, Collection<Long> ids) {
        return ids.isEmpty() ? none() : new Under(level, Set.copyOf(ids));
    }

    /** Inside this selection, what the first argument selects; outside it, what the second does. */
    default Selection choose(Selection inside, Selection outside) {
        if (equals(all()) || inside.equals(outside)) {
            return inside;
        }
        if (equals(none())) {
            return outside;
        }
        return inside.equals(all()) && outside.equals(none()) ? this : new Choice(this, inside, outside);
    }

    default Selection and(Selection other) {
        return choose(other, none());
    }

    default Selection or(Selection other) {
        return choose(all(), other);
    }

    default Selection not() {
        return choose(none(), all());
    }

    record Constant(boolean selected) implements Selection {
        @Override
        public boolean contains(Scope scope) {
            return selected;
        }

        @Override
        public Sql condition(ScopeColumns columns) {
            return Sql.of(Boolean.toString(selected));
        }
    }

    record Under(ObjectScope level, Set<Long> ids) implements Selection {
        @Override
        public boolean contains(Scope scope) {
            return ids.contains(scope.idAt(level));
        }

        @Override
        public Sql condition(ScopeColumns columns) {
            return Sql.of("coalesce(? = any(?), false)", columns.at(level), Sql.ids(ids));
        }
    }

    record Choice(Selection test, Selection inside, Selection outside) implements Selection {
        @Override
        public boolean contains(Scope scope) {
            return (test.contains(scope) ? inside : outside).contains(scope);
        }

        @Override
        public Sql condition(ScopeColumns columns) {
            return Sql.of(
                    "(case when ? then ? else ? end)",
                    test.condition(columns),
                    inside.condition(columns),
                    outside.condition(columns));
        }
    }
}
