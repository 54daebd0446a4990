package dev.rowhouse.model.table;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.field.select.Choices;
import dev.rowhouse.model.sql.Sql;
import java.util.List;
import java.util.stream.Stream;

/**
 * One step of an order of rows. Empty cells count as the lowest.
 *
 * @param type {@link #BY_VALUE} or {@link #BY_OPTION_ORDER}
 */
public record FieldOrder(FieldId field, Direction order, String type) {
    public static final String BY_VALUE = "default";
    /** A single select, by the places of its options and not by their texts. */
    public static final String BY_OPTION_ORDER = "order";

    public enum Direction {
        ASC,
        DESC
    }

    /** A table's stored default order names no type. */
    public FieldOrder {
        type = requireNonNullElse(type, BY_VALUE);
    }

    public FieldOrder(FieldId field, Direction order) {
        this(field, order, BY_VALUE);
    }

    public static boolean fits(Field field, String type) {
        return switch (type) {
            case BY_VALUE ->
                Stream.of(Trait.SECRET, Trait.FILES, Trait.UNORDERED).noneMatch(field::is);
            case BY_OPTION_ORDER -> field.is(Trait.CHOICE) && !field.is(Trait.LIST);
            default -> false;
        };
    }

    public static void checkSortable(Field field) {
        checkSortable(field, BY_VALUE);
    }

    public static void checkSortable(Field field, String type) {
        if (!fits(field, type)) {
            throw ErrorCode.ERROR_ORDER_BY_FIELD_NOT_POSSIBLE.because("Rows cannot be ordered by \"" + field.name()
                    + "\", a " + field.type().name() + " field"
                    + (type.equals(BY_VALUE) ? "." : ", with [" + type + "]."));
        }
    }

    public boolean descending() {
        return order == Direction.DESC;
    }

    /** SQL for what this step compares; null for an empty cell. */
    public Sql key(Field sorted, String row) {
        if (type.equals(BY_VALUE)) {
            return sorted.type().sortKey(sorted.cell(row), sorted);
        }
        List<Long> options = sorted.get(Choices.OPTION).all().stream()
                .map(Choices.Choice::id)
                .toList();
        return Sql.of("array_position(?::bigint[], ?)", Sql.literal(IdList.format(options)), sorted.cell(row));
    }

    /** The key's type in Postgres. */
    public String keyType(Field sorted) {
        return type.equals(BY_VALUE) ? sorted.type().sortKeyType(sorted) : "integer";
    }
}
