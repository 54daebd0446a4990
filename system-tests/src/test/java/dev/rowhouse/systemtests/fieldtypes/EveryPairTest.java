package dev.rowhouse.systemtests.fieldtypes;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rowhouse.systemtests.Concurrently;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Converts every type to every other, from the types' samples and from awkward text, and takes each conversion back. */
class EveryPairTest extends SystemTest {
    private static final long SEED = 20_240_229;
    private static final List<String> AWKWARD = List.of(
            "",
            "NaN",
            "-Infinity",
            "1e400",
            "9".repeat(400),
            "-0.001",
            "$1,250.50",
            ".",
            "-",
            "20024-01-01",
            "0000-01-01",
            "31/02/2024",
            "0001-01-01 00:00+15:59",
            "31/12/9999 23:59:59.9999999",
            "24:00",
            "999999999999999d",
            "\"",
            "\"a\",,b",
            "{1,2}",
            "'); drop table x; --",
            "\\",
            "1.2.3.4",
            "::1",
            "a@b",
            "x".repeat(3_000),
            "🙂,名",
            "Red, 12",
            "ada");
    private static final List<String> PIECES = List.of(
            "0", "1", "12", "255", "2024", "-", "+", ".", ",", ":", "::", "/", " ", "e", "d", "h", "T", "Z", "pm", "$",
            "%", "(", ")", "\"", "'", "@", "ff");
    /** Options that store or convert differently from those in the types' own samples. */
    private static final List<Samples> VARIANTS = List.of(
            Samples.of("date", "date_include_time", false).keeps("0001-01-01", "9999-12-31"),
            Samples.of(
                            "number",
                            "number_decimal_places",
                            0,
                            "number_negative",
                            false,
                            "number_prefix",
                            "$",
                            "number_separator",
                            "PERIOD_COMMA")
                    .keeps("0", "9".repeat(50)));

    @Test
    void everyRegisteredTypeHasAContractTest() {
        Table table = newTable();

        assertThat(allSamples(table).stream().map(samples -> samples.type))
                .containsAll(Json.texts(
                        table.user().api().get("database/field-types/").ok(), "type"));
    }

    @Test
    void aConversionAlwaysGivesValidCellsAndIsUndoneAndRedoneExactly() {
        Table home = newTable();
        List<Samples> all = pairedSamples(home);
        Concurrently.inParallel(2, thread -> {
            // Changes within one database take turns, and a link cannot leave it.
            Table own = home.workspace().createDatabase("Pairs").createTable("Home");
            List<Samples> targets = pairedSamples(own);
            for (int i = thread; i < all.size(); i += 2) {
                convertToAll(own.database().createTable("From " + targets.get(i).type), targets.get(i), targets);
            }
            return thread;
        });
    }

    private void convertToAll(Table table, Samples source, List<Samples> targets) {
        List<Field> fields = IntStream.range(0, targets.size())
                .mapToObj(i -> table.addField("To " + i, source.type, source.options))
                .toList();
        List<Map<String, Object>> rows = new ArrayList<>(List.of(object()));
        for (Object value : valuesOf(source)) {
            rows.add(IntStream.range(0, targets.size()).boxed().collect(toMap(i -> "To " + i, i -> value)));
        }
        table.createRows(rows);
        table.deleteRow(rows.size());
        List<Object> before = stateOf(table);
        User inOneStep = table.user().inActionGroup();

        for (int i = 0; i < targets.size(); i++) {
            Map<String, Object> request = targets.get(i).definition();
            assertThat(fields.get(i).dryRun(request).required("cells_emptied").asLong())
                    .isBetween(0L, (long) rows.size());
            new Field(inOneStep, fields.get(i).id()).request(request).ok();
        }

        List<Object> after = stateOf(table);
        String[] conversions =
                Collections.nCopies(targets.size(), "update_field").toArray(String[]::new);
        table.undo().did(conversions);
        assertThat(stateOf(table)).as("undone, from %s", source.type).isEqualTo(before);
        table.redo().did(conversions);
        assertThat(stateOf(table)).as("redone, from %s", source.type).isEqualTo(after);
        table.restore("row", rows.size()).noContent();

        // A cell is valid if its field takes it back as it is.
        List<JsonNode> converted = table.rows();
        assertThat(converted).hasSize(rows.size());
        List<String> writable = IntStream.range(0, targets.size())
                .filter(i -> targets.get(i).filled == null)
                .mapToObj(i -> "To " + i)
                .toList();
        table.updateRows(converted.stream().map(row -> cellsOf(row, writable)).toList());
        assertThat(table.rows().stream().map(row -> cellsOf(row, writable)).toList())
                .as("from %s", source.type)
                .isEqualTo(converted.stream().map(row -> cellsOf(row, writable)).toList());
    }

    /** What the API shows, and what it does not: trashed rows, passwords, and null as against an empty text. */
    private List<Object> stateOf(Table table) {
        return List.of(
                table.fields(),
                table.rows(),
                rowhouse.sql().column("select to_jsonb(r) from " + table.sqlName() + " r order by id"));
    }

    private static Map<String, Object> cellsOf(JsonNode row, List<String> fields) {
        Map<String, Object> cells = object("id", row.required("id"));
        fields.forEach(field -> cells.put(field, row.required(field)));
        return cells;
    }

    private static List<Object> valuesOf(Samples source) {
        List<Object> values = new ArrayList<>(source.sent);
        if (source.type.equals("long_text")) {
            Random random = new Random(SEED);
            values.addAll(AWKWARD);
            Stream.generate(() -> random.ints(1 + random.nextInt(8), 0, PIECES.size())
                            .mapToObj(PIECES::get)
                            .collect(joining()))
                    .limit(600)
                    .forEach(values::add);
        }
        return values;
    }

    private static List<Samples> pairedSamples(Table table) {
        return allSamples(table).stream().filter(samples -> samples.standsAlone).toList();
    }

    private static List<Samples> allSamples(Table table) {
        Stream<Samples> own = new ClassFileImporter()
                .importPackagesOf(FieldTypeContract.class).get(FieldTypeContract.class).getSubclasses().stream()
                        .map(test -> instantiate(test.reflect()).samples(table))
                        .sorted(Comparator.comparing(samples -> samples.type));
        return Stream.concat(own, VARIANTS.stream()).toList();
    }

    private static FieldTypeContract instantiate(Class<?> test) {
        try {
            return (FieldTypeContract) test.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
