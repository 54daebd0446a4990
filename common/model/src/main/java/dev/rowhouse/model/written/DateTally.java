package dev.rowhouse.model.written;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A column read as dates, in each order. */
public final class DateTally {
    private static final List<DateOrder> ORDERS = List.of(DateOrder.values());

    private final List<Tally> byOrder =
            ORDERS.stream().map(order -> new Tally()).toList();
    private boolean hasTime;
    private boolean yearFirst = true;
    private @Nullable QuotedCell eitherOrder;
    private @Nullable QuotedCell shortYear;

    void add(JsonNode cell, long line) {
        if (!in(DateOrder.DMY).isOpen()
                && !in(DateOrder.MDY).isOpen()
                && !in(DateOrder.YMD).isOpen()) {
            return;
        }
        WrittenDate date = cell.isTextual() ? WrittenDate.read(cell.textValue()) : null;
        for (DateOrder order : ORDERS) {
            in(order).count(date != null && date.day(order) != null, cell, line);
        }
        if (date != null) {
            note(date, cell, line);
        }
    }

    public Tally in(DateOrder order) {
        return byOrder.get(ORDERS.indexOf(order));
    }

    /** The order, if it reads more cells than the others. A year of two digits comes first only if nothing else will do. */
    public Optional<DateOrder> provenOrder() {
        long dayFirst = in(DateOrder.DMY).hits();
        long monthFirst = in(DateOrder.MDY).hits();
        if (in(DateOrder.YMD).hits() > Math.max(dayFirst, monthFirst)) {
            return Optional.of(DateOrder.YMD);
        }
        return dayFirst == monthFirst
                ? Optional.empty()
                : Optional.of(dayFirst > monthFirst ? DateOrder.DMY : DateOrder.MDY);
    }

    /** The first cell that is one day with the day first and another with the month first. */
    public Optional<QuotedCell> eitherOrder() {
        return Optional.ofNullable(eitherOrder);
    }

    public Optional<QuotedCell> shortYear() {
        return Optional.ofNullable(shortYear);
    }

    public boolean hasTime() {
        return hasTime;
    }

    public boolean isAllYearFirst() {
        return yearFirst;
    }

    private void note(WrittenDate date, JsonNode cell, long line) {
        hasTime = hasTime || date.hasTime();
        yearFirst &= date.fixed() == DateOrder.YMD;
        if (shortYear == null && date.shortYear()) {
            shortYear = QuotedCell.of(cell, line);
        }
        if (eitherOrder == null
                && date.fixed() == null
                && date.first() != date.second()
                && Math.max(date.first(), date.second()) <= 12) {
            eitherOrder = QuotedCell.of(cell, line);
        }
    }
}
