package dev.rowhouse.model.filter;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.search.TextMatch;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.link.LinkFieldType;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Filters that look inside a cell's text. */
@Singleton
public final class TextFilters implements FilterFamily {
    @Override
    public List<FilterType> filters() {
        Filter contains = matching("contains", Filter.having(Trait.SEARCHABLE), TextMatch::anywhere);
        Filter containsWord = matching("contains_word", Filter.having(Trait.WORDS), TextMatch::wholeWord);
        Filter linkContains = matching("link_row_contains", LinkFieldType::isLink, TextMatch::anywhere);
        return List.of(
                contains,
                contains.negated("contains_not"),
                containsWord,
                containsWord.negated("doesnt_contain_word"),
                linkContains,
                linkContains.negated("link_row_not_contains"),
                Filter.withValue("length_is_lower_than", Filter.having(Trait.TEXT), TextFilters::isShorter));
    }

    private static Filter matching(String name, Predicate<Field> fitting, Function<String, TextMatch> match) {
        return Filter.withValue(
                name, fitting, (field, row, value) -> match.apply(value).inCell(field, row));
    }

    private static Sql isShorter(Field field, String row, String value) {
        long length = JsonValues.integer(TextNode.valueOf(value), Long.MIN_VALUE, Long.MAX_VALUE);
        return Sql.of("coalesce(char_length(?), 0) < ?::bigint", field.cell(row), length);
    }
}
