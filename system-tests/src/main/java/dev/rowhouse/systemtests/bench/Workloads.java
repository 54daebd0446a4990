package dev.rowhouse.systemtests.bench;

import dev.rowhouse.systemtests.bench.LoadGenerator.Request;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** What the benchmark asks, of the API and of the {@link Floor}. */
record Workloads(SeededTable orders, SeededTable wide) {
    private static final int PAGES = 20;
    static final int ROWS_NEEDED = 100 * PAGES * 10;

    private static final int LIGHT = 16;
    private static final int HEAVY = 4;
    private static final int BATCH = 200;
    private static final String BY_NAME = "?user_field_names=true";
    private static final String COPY =
            "insert into " + Floor.ORDERS + " overriding user value select * from " + Floor.ORDERS;

    List<Workload> reads() {
        String rows = orders.rowsPath();
        String texts = "concat(" + String.join(", ", orders.fields().subList(0, 2)) + ", "
                + String.join(", ", orders.fields().subList(3, 10)) + ")";
        return List.of(
                new Workload(
                        "read a row",
                        LIGHT,
                        () -> Request.get(rows + anyRow() + "/" + BY_NAME),
                        new Floor.Work("select * from " + Floor.ORDERS + " where id = ?", this::anyRow)),
                page("read 100 rows", rows + BY_NAME + "&", Floor.ORDERS),
                page("100 wide rows", wide.rowsPath() + "?", Floor.WIDE),
                new Workload(
                        "filter and sort",
                        HEAVY,
                        () -> Request.get(rows + BY_NAME + "&order_by=" + Orders.SORTED + "&filter__" + Orders.FILTERED
                                + "__higher_than=" + upTo(900)),
                        pageAndCount(
                                orders.numberField() + " > ?",
                                orders.fields().get(3) + " collate \"und-x-icu\", id",
                                () -> upTo(900))),
                new Workload(
                        "search",
                        HEAVY,
                        () -> Request.get(rows + "?search=albera%20" + anyRow()),
                        pageAndCount(texts + " ilike '%albera ' || ? || '%'", "id", this::anyRow)));
    }

    List<Workload> writes() {
        String rows = orders.rowsPath();
        String row = Account.json(Orders.row(1));
        String batch = Account.json(Map.of(
                "items", IntStream.rangeClosed(1, BATCH).mapToObj(Orders::row).toList()));
        return List.of(
                update(),
                new Workload(
                        "create a row",
                        LIGHT,
                        () -> new Request(HttpMethod.POST, rows + BY_NAME, row),
                        new Floor.Work(COPY + " where id = ? returning *", this::anyRow)),
                new Workload(
                        "create " + BATCH + " rows",
                        HEAVY,
                        () -> new Request(HttpMethod.POST, rows + "batch/" + BY_NAME, batch),
                        new Floor.Work(
                                COPY + " where id > ? order by id limit " + BATCH + " returning *",
                                () -> upTo(PAGES) * BATCH)));
    }

    Workload update() {
        return new Workload(
                "update a cell",
                LIGHT,
                () -> new Request(
                        HttpMethod.PATCH,
                        orders.rowsPath() + anyRow() + "/" + BY_NAME,
                        "{\"" + Orders.EDITED + "\":\"edit " + upTo(1_000_000_000) + "\"}"),
                new Floor.Work(
                        "update %s set %s = 'edit ' || id where id = ? returning *"
                                .formatted(Floor.ORDERS, orders.fields().get(4)),
                        this::anyRow));
    }

    private static Workload page(String name, String path, String floor) {
        return new Workload(
                name,
                LIGHT,
                () -> Request.get(path + "size=100&page=" + upTo(PAGES)),
                new Floor.Work(
                        "select * from " + floor + " order by id limit 100 offset ?", () -> (upTo(PAGES) - 1) * 100));
    }

    private static Floor.Work pageAndCount(String condition, String order, IntSupplier parameter) {
        String rows = " from " + Floor.ORDERS + " where " + condition;
        return new Floor.Work(
                List.of("select *" + rows + " order by " + order + " limit 100", "select count(*)" + rows), parameter);
    }

    private int anyRow() {
        return upTo(orders.rows());
    }

    private static int upTo(int most) {
        return ThreadLocalRandom.current().nextInt(most) + 1;
    }
}
