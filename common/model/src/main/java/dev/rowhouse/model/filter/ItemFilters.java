package dev.rowhouse.model.filter;

import dev.rowhouse.model.computed.ItemList;
import dev.rowhouse.model.computed.ResultOptions;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.IdKind;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Filters on a lookup. Each asks whether any item meets a filter for single values. */
@Singleton
public final class ItemFilters implements FilterFamily {
    private final FilterTypes single =
            new FilterTypes(List.of(new ValueFilters(), new TextFilters(), new DateFilters(), new IdFilters()));

    @Override
    public List<FilterType> filters() {
        String[] anyOption = {"single_select_is_any_of", "multiple_select_has"};
        Filter hasOption =
                any("has_any_select_option_equal", anyOption).naming(field -> Optional.of(IdKind.SELECT_OPTION));
        Stream<Filter> withTwins = Stream.of(
                any("has_empty_value", "empty"),
                any(
                                "has_value_equal",
                                "equal",
                                "single_select_is_any_of",
                                "multiple_select_has",
                                "multiple_collaborators_has")
                        .naming(ResultOptions::idsInItems),
                any("has_value_contains", "contains"),
                any("has_value_contains_word", "contains_word"),
                any("has_value_higher", "higher_than"),
                any("has_value_higher_or_equal", "higher_than_or_equal"),
                any("has_value_lower", "lower_than"),
                any("has_value_lower_or_equal", "lower_than_or_equal"),
                any("has_date_equal", "date_is"),
                any("has_date_before", "date_is_before"),
                any("has_date_on_or_before", "date_is_on_or_before"),
                any("has_date_after", "date_is_after"),
                any("has_date_on_or_after", "date_is_on_or_after"),
                any("has_date_within", "date_is_within"));
        return Stream.<FilterType>concat(
                        withTwins.flatMap(
                                has -> Stream.of(has, has.negated(has.name().replace("has_", "has_not_")))),
                        Stream.of(
                                hasOption,
                                hasOption.negated("has_none_select_option_equal"),
                                any("has_value_length_is_lower_than", "length_is_lower_than"),
                                allEqual()))
                .toList();
    }

    /** @param forItem the first of these that fits the items is used */
    private Filter any(String name, String... forItem) {
        return Filter.of(name, field -> fitting(field, forItem).isPresent(), (field, row, value) -> {
                    ItemList list = ItemList.of(field).orElseThrow();
                    return fitting(field, forItem)
                            .orElseThrow()
                            .condition(list.item(), ItemList.ROW, value)
                            .map(condition -> list.any(field.cell(row), condition));
                })
                .checkedBy(asFor(forItem));
    }

    private Filter allEqual() {
        FilterType equal = single.named("equal").orElseThrow();
        return Filter.of(
                        "has_all_values_equal",
                        field -> fitting(field, "boolean").isPresent(),
                        (field, row, value) -> {
                            ItemList list = ItemList.of(field).orElseThrow();
                            return equal.condition(list.item(), ItemList.ROW, value)
                                    .map(condition -> list.every(field.cell(row), condition));
                        })
                .checkedBy(asFor("equal"));
    }

    private Filter.ValueCheck asFor(String... forItem) {
        return (field, value) -> fitting(field, forItem)
                .orElseThrow()
                .faultIn(ItemList.of(field).orElseThrow().item(), value);
    }

    private Optional<FilterType> fitting(Field field, String... names) {
        return ItemList.of(field)
                .flatMap(list -> Stream.of(names)
                        .flatMap(name -> single.named(name).stream())
                        .filter(filter -> filter.fits(list.item()))
                        .findFirst());
    }
}
