package dev.rowhouse.model.search;

import dev.rowhouse.model.computed.ItemList;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A text to find in any one cell of a row. A whole number also finds the row with that id. */
public record Search(String text, Mode mode) {
    private static final Pattern ROW_ID = Pattern.compile("[1-9][0-9]{0,17}");

    public enum Mode {
        /** The text as one piece, wherever the filter {@code contains} would find it. */
        CONTAINS,
        /** The text's words in a row, also in the names of linked rows and of people. */
        WORDS
    }

    /** @param fields those of the table's fields in which to look */
    public Sql condition(TableModel table, List<Field> fields, String row) {
        Optional<TextMatch> sought =
                mode == Mode.WORDS ? TextMatch.phrase(text) : Optional.of(TextMatch.anywhere(text));
        if (sought.isEmpty()) {
            return Sql.FALSE;
        }
        TextMatch match = sought.get();
        Sql own = inOwnCells(match, table, fields, row);
        List<Sql> elsewhere = fields.stream()
                .filter(field -> mode == Mode.WORDS && (field.link().isPresent() || field.is(ValueKind.PEOPLE)))
                .map(field -> field.link()
                        .map(link -> link.rowsLinkingTo(match.in(link.name())))
                        .orElseGet(() -> rowsNaming(match, table, field, row)))
                .toList();
        // As a union and not with OR, which would keep Postgres from using any index.
        return elsewhere.isEmpty()
                ? own
                : Sql.of(
                        row + ".id in (select id from ? " + row + " where ? union all ?)",
                        table.id().table(),
                        own,
                        Sql.join(" union all ", elsewhere.stream()));
    }

    private Sql inOwnCells(TextMatch match, TableModel table, List<Field> fields, String row) {
        List<Sql> inTexts = fields.stream()
                .filter(SearchDocuments::covers)
                .map(field -> match.inCell(field, row))
                .toList();
        List<Sql> ways = new ArrayList<>();
        fields.stream()
                .filter(field -> field.is(Trait.CHOICE) && !field.is(Trait.COMPUTED))
                .forEach(field -> ways.add(match.inCell(field, row)));
        if (ROW_ID.matcher(text).matches()) {
            ways.add(Sql.of(row + ".id = ?", Long.valueOf(text)));
        }
        ways.add(Sql.allOf(List.of(SearchDocuments.possiblyHold(match, table, row), Sql.anyOf(inTexts))));
        fields.stream()
                .filter(field -> field.is(Trait.COMPUTED))
                .forEach(field -> ways.add(inComputed(match, field, row)));
        return Sql.anyOf(ways);
    }

    /** No index can hold such a cell, so searching one scans the table. */
    private static Sql inComputed(TextMatch match, Field field, String row) {
        return ItemList.of(field)
                .map(list -> list.any(field.cell(row), inComputed(match, list.item(), ItemList.ROW)))
                .orElseGet(() -> field.is(Trait.SEARCHABLE) || field.is(ValueKind.FILES) || field.is(Trait.UNORDERED)
                        ? match.inCell(field, row)
                        : Sql.FALSE);
    }

    /** The table is not read at all unless somebody has such a name. */
    private static Sql rowsNaming(TextMatch match, TableModel table, Field people, String row) {
        Sql named = Sql.of("select user_id from permissions.user_names where ?", match.in(Sql.of("name")));
        return Sql.of(
                "select id from ? " + row + " where exists (?) and ?",
                table.id().table(),
                named,
                people.holdsAny(row, Sql.of("array(?)", named)));
    }
}
