package dev.rowhouse.model.order;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.model.table.TableModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * A total order of a table's rows, as SQL: by some fields, then by the rows' own order, then by id.
 *
 * <p>It is built so that a btree can serve its first keys, although a btree cannot hold a whole text. Such a text is
 * compared by its prefix. For a row whose text is cut there, the keys that follow are null, and the order goes on with
 * the whole texts, in keys that are null for every other row. So Postgres has to sort only rows that share a full prefix.
 */
public final class Ordering {
    private static final int MOST_INDEXED_FIELDS = 3;

    private final TableId table;
    private final String row;
    private final List<SortKey> keys;

    /** How many of the first keys an index can hold. */
    private final int indexed;

    private Ordering(TableId table, String row, List<SortKey> keys, int indexed) {
        this.table = table;
        this.row = row;
        this.keys = keys;
        this.indexed = indexed;
    }

    /** A step that does not fit the table any more, or repeats an earlier one's field, is left out. */
    public static Ordering of(TableModel table, List<FieldOrder> steps, String row) {
        List<SortKey> whole = new ArrayList<>();
        Set<FieldId> seen = new HashSet<>();
        int indexable = 0;
        for (FieldOrder step : steps) {
            Field field = table.field(step.field()).orElse(null);
            if (field != null && FieldOrder.fits(field, step.type()) && seen.add(field.id())) {
                // An indexed key is spelled several times over, which is too slow for one that has to sort a list.
                boolean inRow = field.link().isEmpty()
                        && !field.is(ValueKind.PEOPLE)
                        && !field.is(Trait.COMPUTED)
                        && !(step.grouping() && field.is(Trait.LIST));
                for (SortKey key : keysOf(step, field, row)) {
                    if (inRow && indexable == whole.size() && indexable < MOST_INDEXED_FIELDS) {
                        indexable++;
                    }
                    whole.add(key);
                }
            }
        }
        int indexed = indexable == whole.size() ? indexable + 1 : indexable;
        whole.add(new SortKey(Sql.of(row + ".\"order\""), "numeric", false, false));
        List<SortKey> keys = withBoundedStart(whole, indexed);
        keys.add(new SortKey(Sql.of(row + ".id"), "bigint", false, false));
        return new Ordering(table.id(), row, keys, indexed);
    }

    /** What follows {@code order by}. */
    public Sql sql() {
        return Sql.list(keys.stream().map(SortKey::withDirection));
    }

    public Ordering reversed() {
        return new Ordering(table, row, keys.stream().map(SortKey::reversed).toList(), indexed);
    }

    /** Whether this is just the rows' own order, which every table has an index for. */
    public boolean isRowOrder() {
        return keys.size() == 2;
    }

    public Optional<IndexDefinition> index() {
        return isRowOrder() || indexed == 0
                ? Optional.empty()
                : Optional.of(IndexDefinition.ofOrder(
                        Sql.list(keys.stream().limit(indexed).map(SortKey::withDirection))));
    }

    /** SQL for the text from which {@link Position#of} reads a row's position. */
    public Sql selectKeys() {
        return Sql.of(
                "to_json(array[?])::text",
                Sql.list(keys.stream()
                        .map(key -> Sql.of("left((?)::text, " + Position.BYTES + ") collate \"C\"", key.value()))));
    }

    /** Equal for two orderings when a position in one is a position in the other. */
    public String fingerprint() {
        String description =
                table + " " + sql().text() + keys.stream().map(SortKey::type).toList();
        return UUID.nameUUIDFromBytes(description.getBytes(UTF_8)).toString();
    }

    /**
     * The rows that come after a position, as conditions that exclude each other. Postgres can seek to the start of each
     * in the order's index, however deep it lies, which it cannot do for one condition that joins them with OR.
     */
    public List<Sql> after(Position position) {
        List<Sql> ranges = new ArrayList<>();
        List<Sql> level = new ArrayList<>();
        for (int i = 0; i < indexed; i++) {
            SortKey.Bound bound = bound(i, position);
            bound.beyond().forEach(beyond -> ranges.add(Sql.allOf(List.of(Sql.allOf(level), beyond))));
            level.add(bound.level());
        }
        Sql rest = Sql.FALSE;
        for (int i = keys.size() - 1; i >= indexed; i--) {
            SortKey.Bound bound = bound(i, position);
            rest = Sql.of("(? or ? and ?)", Sql.anyOf(bound.beyond()), bound.level(), rest);
        }
        ranges.add(Sql.allOf(List.of(Sql.allOf(level), rest)));
        return ranges;
    }

    private static List<SortKey> keysOf(FieldOrder step, Field field, String row) {
        return step.grouping() ? Groups.keys(step, field, row) : List.of(SortKey.of(step, field, field.cell(row)));
    }

    private SortKey.Bound bound(int number, Position position) {
        SortKey key = keys.get(number);
        return number < position.keys().size()
                ? key.at(position.keys().get(number))
                : key.atResultOf(Sql.of(
                        "(select ? from ? " + row + " where id = ?)", key.value(), table.table(), position.rowId()));
    }

    private static List<SortKey> withBoundedStart(List<SortKey> whole, int indexed) {
        List<SortKey> keys = new ArrayList<>();
        List<SortKey> ofCutRows = new ArrayList<>();
        List<Sql> cuts = new ArrayList<>();
        for (SortKey key : whole.subList(0, indexed)) {
            boolean text = key.type().equals("text");
            Sql bounded = text ? IndexDefinition.prefixOf(key.value()) : key.value();
            keys.add(key.with(
                    cuts.isEmpty() ? bounded : Sql.of("case when ? then null else ? end", Sql.anyOf(cuts), bounded)));
            if (text) {
                cuts.add(Sql.of("char_length(?) = " + IndexDefinition.TEXT_PREFIX, bounded));
            }
            if (!cuts.isEmpty()) {
                ofCutRows.add(key.with(Sql.of("case when ? then ? end", Sql.anyOf(cuts), key.value())));
            }
        }
        keys.addAll(ofCutRows);
        keys.addAll(whole.subList(indexed, whole.size()));
        return keys;
    }
}
