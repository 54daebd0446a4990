package dev.rowhouse.model.filter;

import dev.rowhouse.model.field.CommaList;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Filters whose value is ids with commas between them: of options, of people or of rows. Any one of them will do. */
@Singleton
public final class IdFilters implements FilterFamily {
    private static final Pattern ID = Pattern.compile("[0-9]{1,18}");

    @Override
    public List<FilterType> filters() {
        Predicate<Field> list = Filter.having(Trait.LIST);
        Predicate<Field> choice = Filter.having(Trait.CHOICE);
        Predicate<Field> people = Filter.having(Trait.PEOPLE);
        return Stream.of(
                        pair("single_select_equal", "single_select_not_equal", choice.and(list.negate())),
                        pair("single_select_is_any_of", "single_select_is_none_of", choice.and(list.negate())),
                        pair("multiple_select_has", "multiple_select_has_not", choice.and(list)),
                        pair("user_is", "user_is_not", people.and(list.negate())),
                        pair("multiple_collaborators_has", "multiple_collaborators_has_not", people.and(list)),
                        pair("link_row_has", "link_row_has_not", Filter.having(Trait.LINK)),
                        List.<FilterType>of(Filter.withValue("in", RowColumns.ID::equals, IdFilters::holdsAny)))
                .flatMap(List::stream)
                .toList();
    }

    private static List<FilterType> pair(String name, String negativeName, Predicate<Field> fitting) {
        Filter has = Filter.withValue(name, fitting, IdFilters::holdsAny).servedBy(IdFilters::index);
        return List.of(has, has.negated(negativeName));
    }

    private static Sql holdsAny(Field field, String row, String value) {
        List<Long> ids = CommaList.split(value).stream()
                .filter(ID.asMatchPredicate())
                .map(Long::valueOf)
                .toList();
        return field.holdsAny(row, Sql.ids(ids));
    }

    /** A link's join table has its indexes from the start. */
    private static Optional<IndexDefinition> index(Field field, String row) {
        if (field.is(Trait.LINK)) {
            return Optional.empty();
        }
        Sql cell = field.cell(row);
        return Optional.of(field.is(Trait.LIST) ? IndexDefinition.ofItems(cell) : IndexDefinition.ofValue(cell));
    }
}
