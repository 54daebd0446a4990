package dev.rowhouse.model.filter;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Filters on a cell's whole value: whether it has one, which, and how large. */
@Singleton
public final class ValueFilters implements FilterFamily {
    @Override
    public List<FilterType> filters() {
        Filter empty = Filter.alwaysOn("empty", field -> true, (field, row, value) -> isEmpty(field, row));
        Filter equal = Filter.withValue("equal", ValueFilters::comparable, ValueFilters::isEqual)
                .servedBy(ValueFilters::index);
        return List.of(
                empty,
                empty.negated("not_empty"),
                equal,
                equal.negated("not_equal"),
                comparing("higher_than", Comparison.ABOVE),
                comparing("higher_than_or_equal", Comparison.AT_LEAST),
                comparing("lower_than", Comparison.BELOW),
                comparing("lower_than_or_equal", Comparison.AT_MOST),
                Filter.alwaysOn(
                        "is_even_and_whole",
                        Filter.having(Trait.NUMBER),
                        (field, row, value) -> Sql.of("? % 2 = 0", field.cell(row))),
                Filter.alwaysOn(
                                "boolean",
                                Filter.having(ValueKind.BOOLEAN),
                                (field, row, value) -> isEqual(field, row, value.isEmpty() ? "false" : value))
                        .servedBy(ValueFilters::index));
    }

    private static Filter comparing(String name, Comparison comparison) {
        return Filter.withValue(
                        name,
                        Filter.having(Trait.QUANTITY),
                        (field, row, value) -> compare(comparison, field, row, number(value)))
                .servedBy(ValueFilters::index);
    }

    /** Postgres takes NaN for the highest number. A formula is worked out only once, and a column keeps its index. */
    private static Sql compare(Comparison comparison, Field field, String row, Sql value) {
        Sql cell = compared(field, row);
        return field.is(Trait.COMPUTED)
                ? comparison.of(Sql.of("nullif(?, 'NaN')", cell), value)
                : Sql.of("(? and ? <> 'NaN')", comparison.of(cell, value), cell);
    }

    private static boolean comparable(Field field) {
        return field.is(ValueKind.BOOLEAN)
                || Stream.of(Trait.TEXT, Trait.QUANTITY, Trait.IDENTIFIER).anyMatch(field::is);
    }

    private static Sql isEmpty(Field field, String row) {
        return field.link()
                .map(link -> Sql.of("not ?", link.anyOf(row, Sql.TRUE)))
                .orElseGet(() -> Sql.of("? is null", field.unlessEmpty(field.cell(row))));
    }

    private static Sql isEqual(Field field, String row, String value) {
        if (field.is(Trait.TEXT)) {
            boolean shorterThanIndexed = value.length() < IndexDefinition.TEXT_PREFIX;
            return Comparison.EQUAL.of(
                    shorterThanIndexed ? compared(field, row) : field.cell(row), Sql.of("?::text", value));
        }
        Sql wanted = field.is(Trait.QUANTITY)
                ? number(value)
                : field.fromStoredForm(Sql.of("?::text", field.type().parseSought(value, field)));
        return Comparison.EQUAL.of(compared(field, row), wanted);
    }

    /** The cell in the form that its index holds. */
    private static Sql compared(Field field, String row) {
        Sql cell = field.cell(row);
        if (field.is(Trait.TEXT)) {
            return IndexDefinition.prefixOf(cell);
        }
        String empty = field.type().emptyValue();
        Sql filled = empty == null ? cell : Sql.of("coalesce(?, ?)", cell, Sql.literal(empty));
        return field.is(Trait.QUANTITY) ? Sql.of("?::numeric", filled) : filled;
    }

    private static Optional<IndexDefinition> index(Field field, String row) {
        return Optional.of(IndexDefinition.ofValue(compared(field, row)));
    }

    private static Sql number(String value) {
        return Sql.of(
                "?::text::numeric", JsonValues.decimal(TextNode.valueOf(value)).toPlainString());
    }
}
