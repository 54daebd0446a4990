package dev.rowhouse.model.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.fixture.ModelQuery;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.fixture.Postgres;
import dev.rowhouse.model.fixture.Registries;
import dev.rowhouse.model.search.Search;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What every field type must do. A type's test extends this and supplies samples; {@link TypePairsTest} converts them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class FieldTypeContract {
    private static final String CELL = "Cell";

    private ModelTable table;
    private CellSamples samples;
    private Field field;

    /** @param table the one that the field is added to, for a type that needs others beside it */
    protected abstract CellSamples samples(ModelTable table);

    @BeforeAll
    final void addTheFieldAndItsSamples() {
        table = new ModelTable("there before");
        samples = samples(table);
        samples.addTo(table, CELL);
        field = table.field(CELL);
    }

    @Test
    final void anOldRowAndANewOneStartEmptyUnlessTheServerFillsThem() {
        assertThat(table.shown(CELL).subList(0, 2))
                .allMatch(cell -> samples.filled == null ? cell.equals(samples.empty) : cell.matches(samples.filled));
        assertThat(field.is(Trait.READ_ONLY)).isEqualTo(samples.filled != null);
    }

    @Test
    final void readsBackWhatItTookAndRefusesTheRest() {
        assertThat(samples.refused)
                .isNotEmpty()
                .allSatisfy(value -> assertThatThrownBy(() -> table.updateRow(1, CELL, value))
                        .isInstanceOf(InvalidValueException.class));

        assertThat(table.shown(CELL).stream().skip(2).toList()).isEqualTo(samples.shown);
    }

    /** Events hold stored forms, and undo checks them again before it writes them back. */
    @Test
    final void aStoredFormStandsForItsCellExactly() {
        Sql cells = Sql.of(
                "select ? as cell from ? r", field.cell("r"), table.model().id().table());
        Sql again = field.fromStoredForm(Sql.of("cell::text"));

        assertThat(Postgres.column(
                        Boolean.class, Sql.of("select cell is not distinct from ? from (?) r", again, cells)))
                .containsOnly(true);
        if (samples.filled == null) {
            assertThat(Postgres.column(
                            String.class, Sql.of("select cell::text from (?) r where cell is not null", cells)))
                    .isNotEmpty()
                    .allSatisfy(stored -> field.type().recheck(stored, field));
        }
    }

    @Test
    final void aCopyHasTheSameCells() {
        table.temporarily(() -> {
            table.copyField(CELL, "Copy");

            assertThat(table.shown("Copy")).isEqualTo(table.shown(CELL));
        });
    }

    @Test
    final void takesItsFiltersWithAnyValue() {
        List<Long> all = table.query().ids();
        for (String filter : Registries.FILTERS.fitting(field)) {
            for (String value : List.of("", "1", "(\\\0[", "UTC?9999999?nr_years_ago")) {
                assertThat(table.query().where(CELL, filter, value).ids())
                        .as("%s %s", filter, value)
                        .isSubsetOf(all);
            }
        }

        List<Long> empty = table.query().where(CELL, "empty", "").ids();
        List<Long> filled = table.query().where(CELL, "not_empty", "").ids();
        assertThat(Stream.concat(empty.stream(), filled.stream())).containsExactlyInAnyOrderElementsOf(all);
        assertThat(filled).containsAll(all.subList(2, all.size()));
    }

    @Test
    final void isPagedInTheOrderInWhichItIsSorted() {
        assertThat(FieldOrder.fits(field, FieldOrder.BY_VALUE)).isEqualTo(samples.sortable);
        if (samples.sortable) {
            for (FieldOrder.Direction direction : FieldOrder.Direction.values()) {
                ModelQuery sorted = table.query().orderBy(CELL, direction);

                assertThat(sorted.idsByCursor(1)).isEqualTo(sorted.ids()).hasSize(2 + samples.sent.size());
            }
        }
    }

    @Test
    final void doesNotHinderASearch() {
        for (Search.Mode mode : Search.Mode.values()) {
            assertThat(table.query().search("there be", mode).ids()).containsExactly(1L);
        }
    }

    @Test
    final void isCountedAndTakesEachAggregationThatFitsIt() {
        List<String> fitting = Registries.AGGREGATIONS.names().stream()
                .filter(name -> table.query().aggregate(CELL, name).isPresent())
                .toList();

        assertThat(fitting).contains("count", "empty_count", "not_empty_count");
        assertThat(table.query().aggregate(CELL, "empty_count"))
                .hasValue(Integer.toString(
                        table.query().where(CELL, "empty", "").ids().size()));
    }
}
