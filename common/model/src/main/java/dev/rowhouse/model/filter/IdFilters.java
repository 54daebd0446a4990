package dev.rowhouse.model.filter;

import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.CommaList;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.link.LinkFieldType;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Filters whose value is ids with commas between them: of options, of people or of rows. Any one of them will do. */
@Singleton
public final class IdFilters implements FilterFamily {
    private static final String LINKS_TO = "link_row_has";
    private static final String LINKS_NOT_TO = "link_row_has_not";
    private static final Pattern ID = Pattern.compile("[0-9]{1,18}");

    @Override
    public List<FilterType> filters() {
        Predicate<Field> list = Filter.having(Trait.LIST);
        Predicate<Field> choice = Filter.having(Trait.CHOICE);
        Predicate<Field> people = Filter.having(ValueKind.PEOPLE);
        Optional<IdKind> options = Optional.of(IdKind.SELECT_OPTION);
        Optional<IdKind> users = Optional.of(IdKind.USER);
        return Stream.of(
                        pair("single_select_equal", "single_select_not_equal", options, choice.and(list.negate())),
                        pair("single_select_is_any_of", "single_select_is_none_of", options, choice.and(list.negate())),
                        pair("multiple_select_has", "multiple_select_has_not", options, choice.and(list)),
                        pair("user_is", "user_is_not", users, people.and(list.negate())),
                        pair("multiple_collaborators_has", "multiple_collaborators_has_not", users, people.and(list)),
                        pair(LINKS_TO, LINKS_NOT_TO, Optional.empty(), LinkFieldType::isLink),
                        List.<FilterType>of(Filter.withValue("in", RowColumns.ID::equals, IdFilters::holdsAny)))
                .flatMap(List::stream)
                .toList();
    }

    /** SQL for whether all the linked rows that the condition names are still there. Empty if it names none. */
    public static Optional<Sql> linkedRowsExist(FilterTree.Condition condition, Field field) {
        List<Long> ids = namesLinkedRows(condition.type()) ? idsIn(condition.value()) : List.of();
        return field.link()
                .filter(link -> !ids.isEmpty())
                .map(link -> Sql.of(
                        "(select count(*) ?) = ?",
                        link.rowsAmong(Sql.ids(ids)),
                        Sql.literal(Set.copyOf(ids).size())));
    }

    public static boolean namesLinkedRows(String filterType) {
        return filterType.equals(LINKS_TO) || filterType.equals(LINKS_NOT_TO);
    }

    private static List<FilterType> pair(
            String name, String negativeName, Optional<IdKind> ids, Predicate<Field> fitting) {
        Filter has = Filter.withValue(name, fitting, IdFilters::holdsAny)
                .servedBy(IdFilters::index)
                .checkedBy(IdFilters::faultIn)
                .naming(field -> ids);
        return List.of(has, has.negated(negativeName));
    }

    private static Sql holdsAny(Field field, String row, String value) {
        return field.holdsAny(row, Sql.ids(idsIn(value)));
    }

    private static List<Long> idsIn(String value) {
        return CommaList.split(value).stream()
                .filter(ID.asMatchPredicate())
                .map(Long::valueOf)
                .toList();
    }

    /** An import writes 0 for whoever did not come along. Only a query can tell whether a linked row is there. */
    private static Optional<FilterFault> faultIn(Field field, String value) {
        List<Long> ids = idsIn(value);
        if (ids.size() < CommaList.split(value).size()) {
            return Optional.of(FilterFault.UNREADABLE_VALUE);
        }
        if (ids.isEmpty()) {
            return Optional.of(FilterFault.NO_VALUE);
        }
        boolean gone = ids.stream()
                .anyMatch(id -> id == 0
                        || (field.is(Trait.CHOICE)
                                && field.get(Choices.OPTION).withId(id).isEmpty()));
        return gone ? Optional.of(FilterFault.CHOICE_DELETED) : Optional.empty();
    }

    /** A link's join table has its indexes from the start. */
    private static Optional<IndexDefinition> index(Field field, String row) {
        if (field.link().isPresent()) {
            return Optional.empty();
        }
        Sql cell = field.cell(row);
        return Optional.of(field.is(Trait.LIST) ? IndexDefinition.ofItems(cell) : IndexDefinition.ofValue(cell));
    }
}
