package dev.rowhouse.model.type;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.fixture.FieldChange;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.fixture.Postgres;
import dev.rowhouse.model.fixture.Registries;
import dev.rowhouse.model.sql.Sql;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Converts every type to every other, from the types' samples and from awkward text, and takes each conversion back. */
class TypePairsTest {
    private static final String CELL = "Cell";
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
    private static final List<CellSamples> VARIANTS = List.of(
            CellSamples.of("date", "date_include_time", false).keeps("0001-01-01", "9999-12-31"),
            CellSamples.of(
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

    private static final List<FieldTypeContract> CONTRACTS =
            Registries.instances(FieldTypeContract.class, type -> true);

    @Test
    void everyRegisteredTypeHasOneContractTest() {
        ModelTable table = new ModelTable();

        assertThat(CONTRACTS.stream().map(contract -> contract.samples(table).type))
                .containsExactlyInAnyOrderElementsOf(Registries.FIELD_TYPES.all().stream()
                        .map(FieldType::name)
                        .toList());
    }

    static IntStream sources() {
        return IntStream.range(0, CONTRACTS.size() + VARIANTS.size());
    }

    @ParameterizedTest
    @MethodSource("sources")
    void aConversionAlwaysGivesValidCellsAndIsUndoneAndRedoneExactly(int place) {
        ModelTable table = new ModelTable();
        List<CellSamples> all = Stream.concat(
                        CONTRACTS.stream().map(contract -> contract.samples(table)), VARIANTS.stream())
                .toList();
        CellSamples source = all.get(place);
        source.addTo(table, CELL);
        if (source.type.equals("long_text")) {
            awkwardTexts().forEach(text -> table.createRow(CELL, text));
        }
        table.trashRow(table.query().ids().size());
        List<Object> before = stateOf(table);

        for (CellSamples target : all) {
            assertThatCode(() -> table.temporarily(() -> convertAndCheck(table, target, before)))
                    .as("from %s to %s", source.type, target.type)
                    .doesNotThrowAnyException();
        }
    }

    private static void convertAndCheck(ModelTable table, CellSamples target, List<Object> before) {
        FieldChange conversion = table.convert(CELL, target.type, target.options);
        List<Object> after = stateOf(table);
        assertThat(conversion.losses())
                .doesNotHaveDuplicates()
                .isSubsetOf(table.query().ids());

        FieldChange undone = conversion.undo();
        assertThat(stateOf(table)).as("undone").isEqualTo(before);
        undone.undo();
        assertThat(stateOf(table)).as("redone").isEqualTo(after);

        if (target.filled == null) {
            assertCellsAreValid(table);
        }
    }

    /** A cell is valid if its field takes it back as it is. Many rows hold the same, so each value is written once. */
    private static void assertCellsAreValid(ModelTable table) {
        List<JsonNode> cells = table.cells(CELL);
        cells.stream().distinct().forEach(cell -> table.updateRow(cells.indexOf(cell) + 1, CELL, cell));
        assertThat(table.cells(CELL)).as("written back").isEqualTo(cells);
    }

    /** What the API shows, and what it does not: passwords, and null as against an empty text. */
    private static List<Object> stateOf(ModelTable table) {
        Sql stored = Sql.of(
                "select to_jsonb(r)::text from ? r order by id",
                table.model().id().table());
        return List.of(table.cells(CELL), Postgres.column(String.class, stored));
    }

    private static Stream<String> awkwardTexts() {
        Random random = new Random(SEED);
        Stream<String> jumbles = Stream.generate(() -> random.ints(1 + random.nextInt(8), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(joining()));
        return Stream.concat(AWKWARD.stream(), jumbles.limit(600));
    }
}
