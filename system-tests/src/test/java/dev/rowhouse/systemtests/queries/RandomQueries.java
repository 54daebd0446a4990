package dev.rowhouse.systemtests.queries;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.queries.SampleRow.pick;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Draws filter trees and sorts, each both as the API spells it and as plain Java over {@link SampleRow}s. */
record RandomQueries(Random random, Map<String, Long> stateIds, Map<String, Long> tagIds) {
    private static final Map<String, Comparator<SampleRow>> ORDERS = new TreeMap<>(Map.of(
            "Name", by(row -> SampleRow.TEXTS.indexOf(requireNonNullElse(row.name(), ""))),
            "Note", by(row -> SampleRow.TEXTS.indexOf(requireNonNullElse(row.note(), ""))),
            "Price", by(SampleRow::price),
            "Done", by(SampleRow::done),
            "At", by(SampleRow::at),
            "State", by(SampleRow::state),
            "State[order]", by(row -> SampleRow.OPTIONS.indexOf(requireNonNullElse(row.state(), ""))),
            "Tags", by(row -> String.join(", ", row.tags())),
            "Stops", by(row -> String.join(", ", row.cities()))));

    /** @param test null while the filter is switched off */
    record Filter(Object json, Predicate<SampleRow> test) {
        boolean keeps(SampleRow row) {
            return test == null || test.test(row);
        }
    }

    record Sort(String orderBy, Comparator<SampleRow> comparator) {}

    Filter tree(int depth) {
        boolean any = random.nextInt(3) > 0;
        List<Filter> leaves =
                Stream.generate(this::leaf).limit(random.nextInt(3)).toList();
        List<Filter> groups = Stream.generate(() -> tree(depth - 1))
                .limit(depth == 0 ? 0 : random.nextInt(3))
                .toList();
        return new Filter(
                object(
                        "filter_type",
                        any ? "OR" : "AND",
                        "filters",
                        leaves.stream().map(Filter::json).toList(),
                        "groups",
                        groups.stream().map(Filter::json).toList()),
                Stream.concat(leaves.stream(), groups.stream())
                        .map(Filter::test)
                        .filter(Objects::nonNull)
                        .reduce((first, second) -> any ? first.or(second) : first.and(second))
                        .orElse(null));
    }

    Sort sort() {
        List<String> keys = new ArrayList<>(ORDERS.keySet());
        keys.remove(random.nextBoolean() ? "State" : "State[order]");
        Collections.shuffle(keys, random);
        StringJoiner orderBy = new StringJoiner(",");
        Comparator<SampleRow> comparator = (first, second) -> 0;
        for (String key : keys.subList(0, random.nextInt(5))) {
            boolean descending = random.nextBoolean();
            orderBy.add(descending ? "-" + key : key);
            comparator = comparator.thenComparing(descending ? ORDERS.get(key).reversed() : ORDERS.get(key));
        }
        return new Sort(orderBy.toString(), comparator.thenComparing(SampleRow::id));
    }

    private Filter leaf() {
        return pick(pick(List.of(onTexts(), onValues(), onIds()), random), random);
    }

    private List<Filter> onTexts() {
        String text = pick(SampleRow.TEXTS.subList(0, 10), random);
        String part = pick(List.of("RED", "%", "_", "l z", "ÉM", "open", "r"), random);
        return List.of(
                either("Name", "equal", "not_equal", text, row -> text.equals(row.name())),
                either("Name", "contains", "contains_not", part, row -> contains(row.name(), part)),
                either(
                        "Name",
                        "contains_word",
                        "doesnt_contain_word",
                        "red",
                        row -> contains(row.name() + " ", "red ")),
                either(
                        "Name",
                        "empty",
                        "not_empty",
                        "",
                        row -> row.name() == null || row.name().isEmpty()),
                either("State", "contains", "contains_not", part, row -> contains(row.state(), part)),
                either(
                        "Stops",
                        "link_row_contains",
                        "link_row_not_contains",
                        "RK",
                        row -> contains(row.cities().toString(), "rk")));
    }

    private List<Filter> onValues() {
        BigDecimal price = SampleRow.price(random);
        ZoneId zone = ZoneId.of(pick(List.of("UTC", "Asia/Tokyo", "America/New_York"), random));
        LocalDate day = LocalDate.of(2024, 3, 1 + random.nextInt(3));
        String date = zone + "?" + day + "?exact_date";
        return List.of(
                either("Price", "equal", "not_equal", price, row -> price.equals(row.price())),
                either("Price", "equal", "not_equal", "many", row -> false),
                filter(
                        "Price",
                        "higher_than",
                        price,
                        row -> row.price() != null && row.price().compareTo(price) > 0),
                filter(
                        "Price",
                        "lower_than_or_equal",
                        price,
                        row -> row.price() != null && row.price().compareTo(price) <= 0),
                filter("Price", "not_equal", " ", null),
                either("Done", "equal", "not_equal", "no", row -> !row.done()),
                either(
                        "At",
                        "date_is",
                        "date_is_not",
                        date,
                        row -> row.at() != null
                                && LocalDate.ofInstant(row.at(), zone).equals(day)),
                filter(
                        "At",
                        "date_is_after",
                        date,
                        row -> row.at() != null
                                && LocalDate.ofInstant(row.at(), zone).isAfter(day)));
    }

    private List<Filter> onIds() {
        String option = pick(SampleRow.OPTIONS, random);
        long city = 1L + random.nextInt(3);
        return List.of(
                either(
                        "State",
                        "single_select_equal",
                        "single_select_not_equal",
                        stateIds.get(option),
                        row -> option.equals(row.state())),
                either(
                        "Tags",
                        "multiple_select_has",
                        "multiple_select_has_not",
                        tagIds.get(option),
                        row -> row.tags().contains(option)),
                either("Tags", "empty", "not_empty", "", row -> row.tags().isEmpty()),
                either(
                        "Stops",
                        "link_row_has",
                        "link_row_has_not",
                        city,
                        row -> row.stops().contains(city)),
                either("Stops", "empty", "not_empty", "", row -> row.stops().isEmpty()));
    }

    private Filter either(String field, String type, String negative, Object value, Predicate<SampleRow> test) {
        return random.nextBoolean() ? filter(field, type, value, test) : filter(field, negative, value, test.negate());
    }

    private static Filter filter(String field, String type, Object value, Predicate<SampleRow> test) {
        return new Filter(object("field", field, "type", type, "value", value.toString()), test);
    }

    private static boolean contains(String text, String part) {
        return text != null && text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
    }

    private static <T extends Comparable<T>> Comparator<SampleRow> by(Function<SampleRow, T> key) {
        return Comparator.comparing(key, Comparator.nullsFirst(Comparator.naturalOrder()));
    }
}
