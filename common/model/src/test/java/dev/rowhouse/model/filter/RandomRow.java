package dev.rowhouse.model.filter;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A row as plain Java values, drawn from few enough that ties and matches are common. Null is an empty cell. */
record RandomRow(
        long id,
        String name,
        String note,
        BigDecimal price,
        boolean done,
        Instant at,
        String state,
        List<String> tags,
        List<Long> stops) {
    /** In the order of the collation. The last ones are longer than an index holds, and than a cursor carries. */
    static final List<String> TEXTS = List.of(
            "100% a_b",
            "Al Zed",
            "Alba",
            "émile",
            "Émile",
            "red",
            "Red fox",
            "redder",
            "z".repeat(150) + "a",
            "z".repeat(150) + "b",
            "z".repeat(4_000) + "a",
            "z".repeat(4_000) + "b");

    static final List<String> OPTIONS = List.of("open", "closed", "reopened");
    /** The rows of the linked table, whose ids count from 1. */
    static final List<String> CITIES = List.of("york", "bern", "newark");

    static RandomRow random(long id, Random random) {
        return new RandomRow(
                id,
                random.nextInt(8) == 0 ? "" : orNull(pick(TEXTS, random), random),
                orNull(pick(TEXTS.subList(6, 10), random), random),
                orNull(price(random), random),
                random.nextBoolean(),
                orNull(Instant.parse("2024-03-01T00:00:00Z").plus(5L * random.nextInt(12), ChronoUnit.HOURS), random),
                orNull(pick(OPTIONS, random), random),
                OPTIONS.stream().filter(option -> random.nextInt(3) == 0).toList(),
                Stream.of(1L, 2L, 3L).filter(city -> random.nextInt(3) == 0).toList());
    }

    static BigDecimal price(Random random) {
        return BigDecimal.valueOf(25L * (random.nextInt(8) - 2), 1);
    }

    static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    List<String> cities() {
        return stops.stream().map(stop -> CITIES.get(stop.intValue() - 1)).toList();
    }

    Object[] cells() {
        return new Object[] {
            "Name", name, "Note", note, "Price", price, "Done", done, "At", at, "State", state, "Tags", tags, "Stops",
            stops
        };
    }

    private static <T> T orNull(T value, Random random) {
        return random.nextInt(5) == 0 ? null : value;
    }
}
