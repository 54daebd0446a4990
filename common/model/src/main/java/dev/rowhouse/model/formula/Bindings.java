package dev.rowhouse.model.formula;

import static java.util.stream.Collectors.groupingBy;

import dev.rowhouse.model.sql.Sql;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some columns together with those that they need, each once, as a {@code from} clause. */
public final class Bindings {
    private final Set<Binding> all = new LinkedHashSet<>();

    private Bindings(Collection<Binding> wanted, Predicate<Binding> included) {
        wanted.forEach(column -> add(column, included));
    }

    public static Bindings of(Collection<Binding> wanted) {
        return new Bindings(wanted, column -> true);
    }

    /** Only those that have a value for each item. The others are read from the query around. */
    static Bindings ofItems(Collection<Binding> wanted) {
        return new Bindings(wanted, column -> column.relation().hasItems());
    }

    /** A subquery for a value that reads these columns. */
    public Sql select(Sql value, SourceRow row) {
        return all.isEmpty() ? value : Sql.of("(select ? from ?)", value, from(row));
    }

    public int steps() {
        return all.stream().mapToInt(column -> column.needs().steps()).sum();
    }

    int depth() {
        return all.stream().mapToInt(column -> column.needs().depth()).max().orElse(0);
    }

    Stream<Binding> stream() {
        return all.stream();
    }

    /** Explicit joins, so that Postgres does not weigh every order of a long chain. */
    Sql from(SourceRow row) {
        return Sql.join(
                " cross join ",
                relations().stream().map(columns -> columns.get(0).relation().sql(columns, row)));
    }

    /** The columns of each relation, in the order in which those can be read. */
    List<List<Binding>> relations() {
        return all.stream()
                .collect(groupingBy(Binding::alias, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(
                        columns -> columns.get(0).relation().level()))
                .toList();
    }

    private void add(Binding column, Predicate<Binding> included) {
        if (included.test(column) && all.add(column)) {
            column.needs().columns().forEach(needed -> add(needed, included));
        }
    }
}
