package dev.rowhouse.model.search;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The texts of a row's own cells, strung together so that one trigram index covers many fields. It is an expression and
 * not a stored copy, so it is right straight after any write, by plain SQL too.
 */
public final class SearchDocuments {
    /** Postgres keeps an index's expression in one page of its catalog. */
    private static final int FIELDS_EACH = 16;

    /** Every write pays for each index. A table that would need more has none, and a search scans it. */
    private static final int MOST_INDEXED = 4;

    private SearchDocuments() {}

    /** The others hold ids or are computed, so their texts change without the row. */
    static boolean covers(Field field) {
        return (field.is(Trait.SEARCHABLE) || field.is(ValueKind.FILES))
                && !field.is(Trait.CHOICE)
                && !field.is(Trait.COMPUTED);
    }

    public static List<IndexDefinition> indexes(TableModel table, String row) {
        return of(table, row).stream()
                .map(TextMatch::fold)
                .map(IndexDefinition::ofTrigrams)
                .toList();
    }

    /**
     * True for every row in which a covered cell matches, and for few others. It looks in hidden cells too, as the index
     * does, so it may only narrow a search of the visible ones.
     */
    static Sql possiblyHold(TextMatch match, TableModel table, String row) {
        List<Sql> documents = of(table.whole(), row);
        return documents.isEmpty()
                ? Sql.TRUE
                : Sql.anyOf(documents.stream().map(match::possiblyIn).toList());
    }

    private static Sql textOf(Field field, String row) {
        return field.is(ValueKind.FILES) ? Sql.of("data.file_text(?)", field.cell(row)) : TextMatch.textOf(field, row);
    }

    /** Fields go by id, so that a new one changes only the last document, and a new order of fields none. */
    private static List<Sql> of(TableModel table, String row) {
        List<Sql> texts = table.fields().stream()
                .filter(SearchDocuments::covers)
                .sorted(Comparator.comparingLong(field -> field.id().value()))
                .map(field -> Sql.of("coalesce(?, '')", textOf(field, row)))
                .toList();
        if (texts.size() > FIELDS_EACH * MOST_INDEXED) {
            return List.of();
        }
        return IntStream.iterate(0, first -> first < texts.size(), first -> first + FIELDS_EACH)
                .mapToObj(first ->
                        Sql.join(" || ' ' || ", texts.stream().skip(first).limit(FIELDS_EACH)))
                .toList();
    }
}
