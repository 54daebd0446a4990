package dev.rowhouse.model.filter;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.fixture.Registries;
import dev.rowhouse.model.table.FieldOrder;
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
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Draws filter trees and sorts, each both for the model and as plain Java over {@link RandomRow}s. */
record RandomQueries(Random random, ModelTable table) {
    private static final Map<String, Comparator<RandomRow>> ORDERS = new TreeMap<>(Map.of(
            "Name", by(row -> RandomRow.TEXTS.indexOf(requireNonNullElse(row.name(), ""))),
            "Note", by(row -> RandomRow.TEXTS.indexOf(requireNonNullElse(row.note(), ""))),
            "Price", by(RandomRow::price),
            "Done", by(RandomRow::done),
            "At", by(RandomRow::at),
            "State", by(RandomRow::state),
            "State[order]", by(row -> RandomRow.OPTIONS.indexOf(requireNonNullElse(row.state(), ""))),
            "Tags", by(row -> String.join(", ", row.tags())),
            "Stops", by(row -> String.join(", ", row.cities()))));

    /** @param test null while the filter is switched off */
    record Drawn<T>(T part, Predicate<RandomRow> test) {
        boolean keeps(RandomRow row) {
            return test == null || test.test(row);
        }
    }

    record Sort(List<FieldOrder> steps, Comparator<RandomRow> comparator) {}

    Drawn<FilterTree> tree(int depth) {
        boolean any = random.nextInt(3) > 0;
        List<Drawn<FilterTree.Condition>> leaves =
                Stream.generate(this::leaf).limit(random.nextInt(3)).toList();
        List<Drawn<FilterTree>> groups = Stream.generate(() -> tree(depth - 1))
                .limit(depth == 0 ? 0 : random.nextInt(3))
                .toList();
        return new Drawn<>(
                new FilterTree(
                        any ? FilterTree.Conjunction.OR : FilterTree.Conjunction.AND,
                        leaves.stream().map(Drawn::part).toList(),
                        groups.stream().map(Drawn::part).toList()),
                Stream.concat(leaves.stream(), groups.stream())
                        .map(Drawn::test)
                        .filter(Objects::nonNull)
                        .reduce((first, second) -> any ? first.or(second) : first.and(second))
                        .orElse(null));
    }

    Sort sort() {
        List<String> keys = new ArrayList<>(ORDERS.keySet());
        keys.remove(random.nextBoolean() ? "State" : "State[order]");
        Collections.shuffle(keys, random);
        List<FieldOrder> steps = new ArrayList<>();
        Comparator<RandomRow> comparator = (first, second) -> 0;
        for (String key : keys.subList(0, random.nextInt(5))) {
            boolean descending = random.nextBoolean();
            steps.add(new FieldOrder(
                    table.field(key.replace("[order]", "")).id(),
                    descending ? FieldOrder.Direction.DESC : FieldOrder.Direction.ASC,
                    key.endsWith("[order]") ? FieldOrder.BY_OPTION_ORDER : FieldOrder.BY_VALUE));
            comparator = comparator.thenComparing(descending ? ORDERS.get(key).reversed() : ORDERS.get(key));
        }
        return new Sort(steps, comparator.thenComparing(RandomRow::id));
    }

    private Drawn<FilterTree.Condition> leaf() {
        return RandomRow.pick(RandomRow.pick(List.of(onTexts(), onValues(), onIds()), random), random);
    }

    private List<Drawn<FilterTree.Condition>> onTexts() {
        String text = RandomRow.pick(RandomRow.TEXTS.subList(0, 10), random);
        String part = RandomRow.pick(List.of("RED", "%", "_", "l z", "ÉM", "open", "r"), random);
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

    private List<Drawn<FilterTree.Condition>> onValues() {
        BigDecimal price = RandomRow.price(random);
        ZoneId zone = ZoneId.of(RandomRow.pick(List.of("UTC", "Asia/Tokyo", "America/New_York"), random));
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

    private List<Drawn<FilterTree.Condition>> onIds() {
        String option = RandomRow.pick(RandomRow.OPTIONS, random);
        long city = 1L + random.nextInt(3);
        return List.of(
                either(
                        "State",
                        "single_select_equal",
                        "single_select_not_equal",
                        optionId("State", option),
                        row -> option.equals(row.state())),
                either(
                        "Tags",
                        "multiple_select_has",
                        "multiple_select_has_not",
                        optionId("Tags", option),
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

    private Drawn<FilterTree.Condition> either(
            String field, String type, String negative, Object value, Predicate<RandomRow> test) {
        return random.nextBoolean() ? filter(field, type, value, test) : filter(field, negative, value, test.negate());
    }

    private Drawn<FilterTree.Condition> filter(String field, String type, Object value, Predicate<RandomRow> test) {
        Registries.FILTERS.check(type, table.field(field));
        return new Drawn<>(new FilterTree.Condition(table.field(field).id(), type, value.toString()), test);
    }

    private long optionId(String field, String option) {
        return table.field(field)
                .get(Choices.OPTION)
                .all()
                .get(RandomRow.OPTIONS.indexOf(option))
                .id();
    }

    private static boolean contains(String text, String part) {
        return text != null && text.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
    }

    private static <T extends Comparable<T>> Comparator<RandomRow> by(Function<RandomRow, T> key) {
        return Comparator.comparing(key, Comparator.nullsFirst(Comparator.naturalOrder()));
    }
}
