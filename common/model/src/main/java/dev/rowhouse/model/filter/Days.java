package dev.rowhouse.model.filter;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.InvalidValueException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stretch of whole days, from {@code start} up to but not including {@code end}. */
record Days(LocalDate start, LocalDate end) {
    private static final Pattern COUNTED = Pattern.compile("nr_(day|week|month|year)s_(ago|from_now)");
    private static final Pattern NEAR = Pattern.compile("(?:this|next)_(week|month|year)|one_(week|month|year)_ago");

    /** The day, the week from Monday, the calendar month or the calendar year that lies so many of them from a day. */
    static Days around(LocalDate day, ChronoUnit unit, long distance) {
        LocalDate first = switch (unit) {
            case WEEKS -> day.with(DayOfWeek.MONDAY);
            case MONTHS -> day.withDayOfMonth(1);
            case YEARS -> day.withDayOfYear(1);
            default -> day;
        };
        return new Days(first.plus(distance, unit), first.plus(distance + 1, unit));
    }

    static Days of(LocalDate day) {
        return around(day, ChronoUnit.DAYS, 0);
    }

    /** What an operator such as {@code next_week} stands for. Absent if it needs an argument and has none yet. */
    static Optional<Days> named(String operator, DateValue value) {
        Matcher counted = COUNTED.matcher(operator);
        if (counted.matches()) {
            int sign = counted.group(2).equals("ago") ? -1 : 1;
            return value.count().map(count -> around(value.today(), unit(counted.group(1)), sign * count));
        }
        Matcher near = NEAR.matcher(operator);
        if (near.matches()) {
            int distance = operator.startsWith("next") ? 1 : operator.startsWith("one") ? -1 : 0;
            return Optional.of(around(value.today(), unit(requireNonNullElse(near.group(1), near.group(2))), distance));
        }
        return switch (operator) {
            case "today" -> Optional.of(of(value.today()));
            case "yesterday" -> Optional.of(of(value.today().minusDays(1)));
            case "tomorrow" -> Optional.of(of(value.today().plusDays(1)));
            case "exact_date" -> value.day().map(Days::of);
            default -> throw new InvalidValueException("There is no such operator.");
        };
    }

    /** From today to the far end of these days. If today is one of them, the far end is the last. */
    Days reachedFrom(LocalDate today) {
        return end.isAfter(today) ? new Days(today, end) : new Days(start, today.plusDays(1));
    }

    private static ChronoUnit unit(String singular) {
        return ChronoUnit.valueOf(singular.toUpperCase(Locale.ROOT) + "S");
    }
}
