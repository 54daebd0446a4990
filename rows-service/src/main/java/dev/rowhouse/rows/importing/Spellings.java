package dev.rowhouse.rows.importing;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.ValueKind;
import dev.rowhouse.model.written.ColumnProfile;
import dev.rowhouse.model.written.DateOrder;
import dev.rowhouse.model.written.WrittenColumn;
import dev.rowhouse.model.written.WrittenDate;
import dev.rowhouse.rows.sheet.ReadOptions;
import dev.rowhouse.rows.sheet.Survey;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles each column's decimal mark and order of dates, once for all its cells. What counts, in order: the option, the
 * column's own cells, the file's other columns, the format of the column's field, and what is commonest.
 */
final class Spellings {
    private final Survey survey;
    private final ReadOptions options;
    private final Map<ColumnProfile, Field> fields;
    private final Optional<Character> markElsewhere;
    private final Optional<DateOrder> orderElsewhere;

    /** @param fields of an existing table, for the columns that go into it */
    Spellings(Survey survey, ReadOptions options, Map<ColumnProfile, Field> fields) {
        this.survey = survey;
        this.options = options;
        this.fields = fields;
        // A column that is spelled as its own field displays it says nothing about the others: an export is like that.
        this.markElsewhere = survey.columns().stream()
                .flatMap(column -> column
                        .provenMark()
                        .filter(mark -> column.numbers(mark).fitsAll()
                                && !markOfField(column).equals(Optional.of(mark)))
                        .stream())
                .findFirst();
        this.orderElsewhere = survey.columns().stream()
                .flatMap(column -> column
                        .dates()
                        .provenOrder()
                        .filter(order -> column.dates().in(order).fitsAll()
                                && !orderOfField(column).equals(Optional.of(order)))
                        .stream())
                .findFirst();
    }

    WrittenColumn settle(ColumnProfile column, Map<String, Long> members, boolean rounding) {
        return new WrittenColumn(column, mark(column), order(column), members, rounding);
    }

    char mark(ColumnProfile column) {
        return Optional.ofNullable(options.decimalMark())
                .or(column::provenMark)
                .or(() -> markOfField(column))
                .orElseGet(this::usualMark);
    }

    DateOrder order(ColumnProfile column) {
        return Optional.ofNullable(options.dateOrder())
                .or(column.dates()::provenOrder)
                .or(() -> orderElsewhere)
                .or(() -> orderOfField(column))
                .orElse(DateOrder.DMY);
    }

    /** For the preview: that of the first column to which it makes a difference. */
    char mark() {
        return survey.columns().stream()
                .filter(column ->
                        (column.eitherMark().isPresent() || column.provenMark().isPresent())
                                && column.numbers(mark(column)).fitsAll())
                .map(this::mark)
                .findFirst()
                .orElse(requireNonNullElse(options.decimalMark(), '.'));
    }

    @Nullable
    DateOrder order() {
        return survey.columns().stream()
                .filter(column -> column.dates().in(order(column)).fitsAll())
                .map(column -> column.dates().isAllYearFirst() ? DateOrder.YMD : order(column))
                .min(Comparator.naturalOrder())
                .or(() -> Optional.ofNullable(options.dateOrder()))
                .orElse(null);
    }

    /** Says what was assumed in reading the column for this field. */
    List<String> assumptions(ColumnProfile column, Field field) {
        boolean numbers = field.is(ValueKind.NUMBER);
        boolean dates = field.is(ValueKind.DATE);
        String in = "In \"" + column.name() + "\", ";
        char mark = mark(column);
        return Stream.of(
                        column.eitherMark()
                                .filter(cell -> numbers
                                        && options.decimalMark() == null
                                        && column.provenMark().isEmpty())
                                .map(cell -> in + cell + " can be read two ways. \"" + mark
                                        + "\" was taken as the decimal mark; the option decimal_mark changes that."),
                        column.dates()
                                .eitherOrder()
                                .filter(cell -> dates
                                        && options.dateOrder() == null
                                        && column.dates().provenOrder().isEmpty())
                                .map(cell -> in + cell + " can be read two ways. Dates were read "
                                        + order(column).inWords() + "; the option date_order changes that."),
                        column.dates()
                                .shortYear()
                                .filter(cell -> dates)
                                .map(cell -> in + cell + " has no century. Such years were taken to be from "
                                        + WrittenDate.PIVOT_YEAR + " to " + (WrittenDate.PIVOT_YEAR + 99)
                                        + ", and the dates read "
                                        + order(column).inWords() + "; the option date_order changes the order."),
                        Optional.of(in + "numbers were read as a spreadsheet's count of days since 1900.")
                                .filter(sentence ->
                                        dates && column.numbers(mark).hits() > 0),
                        column.placeholder()
                                .filter(cell -> numbers || dates)
                                .map(cell -> in + cell + ", and any like it, was read as empty."))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Semicolons are what spreadsheets write where the comma is the decimal mark. */
    private char usualMark() {
        return markElsewhere.orElse(";".equals(survey.found().separator()) ? ',' : '.');
    }

    /** A field that displays no separators writes a point, but a file that has none of its places is not from it. */
    private Optional<Character> markOfField(ColumnProfile column) {
        String separators = option(column, "number_separator").asText("");
        if (separators.isEmpty()) {
            boolean asExported = column.numbers('.').places()
                            == option(column, "number_decimal_places").asInt(-1)
                    && column.numbers('.').places() > 0;
            return asExported ? Optional.of('.') : Optional.empty();
        }
        return Optional.of(separators.endsWith("_COMMA") ? ',' : '.');
    }

    private Optional<DateOrder> orderOfField(ColumnProfile column) {
        String format = option(column, "date_format").asText("");
        return Stream.of(DateOrder.DMY, DateOrder.MDY)
                .filter(order -> order.format().equals(format))
                .findFirst();
    }

    private JsonNode option(ColumnProfile column, String key) {
        Field field = fields.get(column);
        return field == null
                ? MissingNode.getInstance()
                : field.options().toJson().path(key);
    }
}
