package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;

/** The base of the tests of docs/reference/limits.md. Each has a new workspace, and in it a table with one row. */
abstract class LimitTest extends SystemTest {
    static final Refusal INVALID = new Refusal(400, "ERROR_REQUEST_BODY_VALIDATION");
    static final Refusal INVALID_QUERY = new Refusal(400, "ERROR_QUERY_PARAMETER_VALIDATION");

    Table table;
    Api api;
    Field name;

    private User ada;

    record Refusal(int status, String error) {}

    @BeforeEach
    final void createTable() {
        ada = signUp("Ada");
        table = ada.createWorkspace("Work").createDatabase("Base").createTable("Things", "one");
        api = ada.api();
        name = table.field("Name");
    }

    /** Asserts that a request of this size succeeds, and that the next size is refused. */
    static void endsAt(int limit, Refusal refusal, IntFunction<Reply> request) {
        assertAccepted(request.apply(limit));
        request.apply(limit + 1).fails(refusal.status(), refusal.error());
    }

    /** Asserts that the request succeeds so many times, and is then refused. */
    static void takes(int more, Refusal refusal, Supplier<Reply> request) {
        IntStream.range(0, more).forEach(number -> assertAccepted(request.get()));
        request.get().fails(refusal.status(), refusal.error());
    }

    static void assertAccepted(Reply reply) {
        assertThat(reply.status()).as("%s", reply).isBetween(200, 204);
    }

    /** Text fields named F0, F1 and so on. */
    final List<Field> addFields(int count) {
        List<Object> fields =
                numbered(count, number -> object("external_key", "k" + number, "name", "F" + number, "type", "text"));
        return api.send("PUT", table.fieldsPath() + "sync/", object("fields", fields))
                .ok()
                .required("created")
                .valueStream()
                .map(id -> new Field(ada, id.asLong()))
                .toList();
    }

    /** Rows in the table, whose names are an SQL expression of n, which counts from 1. */
    final void insertRows(int count, String names) {
        rowhouse.sql()
                .execute("insert into %s (\"order\", %s) select 1 + n, %s from generate_series(1, %d) n"
                        .formatted(table.sqlName(), name.column(), names, count));
    }

    static <T> List<T> numbered(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    static String text(int length) {
        return "x".repeat(length);
    }
}
